// What every page gains from a script. Reading needs none of it.

import { addCitationTools } from "./cite.js";
import { addThemeSwitch } from "./theme.js";

addThemeSwitch();
addCitationTools();
