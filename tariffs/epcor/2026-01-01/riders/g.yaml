code: Rider G
name: Balancing Pool Rider
source: {part: Rider G, pages: 1, document: epcor-rider-g-2026-01-01}
status: not-stated
summary: Passes on the amount that the Balancing Pool allocates to consumers through the system operator.
prices:
  sas-r: {name: SAS-R, rates: [sas-r], price: 0.00130 $/kWh}
  sas-sc: {name: SAS-SC, rates: [sas-sc], price: 0.00130 $/kWh}
  sas-mc: {name: SAS-MC, rates: [sas-mc], price: 0.00130 $/kWh}
  sas-tou: {name: SAS-TOU, rates: [sas-tou], price: 0.00129 $/kWh}
  sas-dc: {name: SAS-DC, rates: [sas-dc], price: 0.00000 $/kWh}
  sas-toup: {name: SAS-TOUP, rates: [sas-toup], price: 0.00128 $/kWh}
  sas-cs: {name: SAS-CS, rates: [sas-cs], price: 0.00126 $/kWh}
  sas-cst34: {name: SAS-CST34, rates: [sas-cst34], price: 0.00126 $/kWh}
  sas-cst21: {name: SAS-CST21, rates: [sas-cst21], price: 0.00126 $/kWh}
  sas-sl: {name: SAS-SL, rates: [sas-sl], price: 0.00130 $/kWh}
  sas-tl: {name: SAS-TL, rates: [sas-tl], price: 0.00130 $/kWh}
  sas-ll: {name: SAS-LL, rates: [sas-ll], price: 0.00130 $/kWh}
  sas-sel: {name: SAS-SEL, rates: [sas-sel], price: 0.00130 $/kWh}
  sas-dgen: {rates: [sas-dgen], no_charge: true, note: Marked N/A.}
notes:
  - The table prints no unit for its energy charges. They are read as per kWh, like those of the rates.
  - It does not apply to the Local Access Fee or to Rider J.
