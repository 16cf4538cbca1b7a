code: Rider K
name: Transmission Charge Deferral Account True-Up Rider
source: {part: Rider K, pages: 1, document: epcor-rider-k-2026-10-01}
effective: 2026-10-01
status: not-stated
summary: Collects or refunds changes in transmission costs, with a new price each quarter.
prices:
  sas-r: {name: SAS-R, rates: [sas-r], price: 0.00103 $/kWh}
  sas-sc: {name: SAS-SC, rates: [sas-sc], price: 0.00113 $/kWh}
  sas-mc: {name: SAS-MC, rates: [sas-mc], price: 0.00113 $/kWh}
  sas-tou: {name: SAS-TOU, rates: [sas-tou], price: 0.00255 $/kWh}
  sas-dc: {name: SAS-DC, rates: [sas-dc], price: 0.00000 $/kWh}
  sas-toup: {name: SAS-TOUP, rates: [sas-toup], price: 0.00259 $/kWh}
  sas-cs: {name: SAS-CS, rates: [sas-cs], price: 0.00260 $/kWh}
  sas-cst21: {name: SAS-CST21, rates: [sas-cst21], price: 0.00213 $/kWh}
  sas-cst34: {name: SAS-CST34, rates: [sas-cst34], price: 0.00321 $/kWh}
  sas-sl: {name: SAS-SL, rates: [sas-sl], price: 0.00050 $/kWh}
  sas-tl: {name: SAS-TL, rates: [sas-tl], price: 0.00121 $/kWh}
  sas-ll: {name: SAS-LL, rates: [sas-ll], price: 0.00038 $/kWh}
  sas-sel: {name: SAS-SEL, rates: [sas-sel], price: 0.00083 $/kWh}
  sas-dgen: {name: SAS-DGEN, rates: [sas-dgen], price: 0.00000 $/kWh}
  earlier-quarters:
    name: January to September
    from: 2026-01-01
    until: 2026-09-30
    missing: not-held
    unit: $/kWh
    note: Only the sheet for October to December is held.
notes:
  - The table prints no unit for its energy charges. They are read as per kWh, like those of the rates.
