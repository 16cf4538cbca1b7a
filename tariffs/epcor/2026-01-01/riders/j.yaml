code: Rider J
name: SAS True-Up Rider
source: {part: Rider J, pages: 1, document: epcor-rider-j-2026-01-01}
status: not-stated
summary: Collects or refunds, over 2026, a true-up of the transmission rates.
prices:
  sas-r: {name: SAS-R, rates: [sas-r], price: -0.00016 $/kWh}
  sas-sc: {name: SAS-SC, rates: [sas-sc], price: -0.00001 $/kWh}
  sas-mc: {name: SAS-MC, rates: [sas-mc], price: 0.00064 $/kWh}
  sas-tou: {name: SAS-TOU, rates: [sas-tou], price: -0.00120 $/kWh}
  sas-toup: {name: SAS-TOUP, rates: [sas-toup], price: -0.00024 $/kWh}
  sas-cs: {name: SAS-CS, rates: [sas-cs], price: 0.00349 $/kWh}
  sas-cst21: {name: SAS-CST21, rates: [sas-cst21], price: -0.00192 $/kWh}
  sas-cst34: {name: SAS-CST34, rates: [sas-cst34], price: -0.00137 $/kWh}
  sas-dc: {name: SAS-DC, rates: [sas-dc], price: 0.00000 $/kWh}
  sas-dgen: {rates: [sas-dgen], no_charge: true, note: Marked N/A.}
  sas-sl: {name: SAS-SL, rates: [sas-sl], price: -0.00325 $/kWh}
  sas-tl: {name: SAS-TL, rates: [sas-tl], price: 0.00091 $/kWh}
  sas-ll: {name: SAS-LL, rates: [sas-ll], price: -0.00426 $/kWh}
  sas-sel: {name: SAS-SEL, rates: [sas-sel], price: -0.00182 $/kWh}
notes:
  - The table prints no unit for its energy charges. They are read as per kWh, like those of the rates.
