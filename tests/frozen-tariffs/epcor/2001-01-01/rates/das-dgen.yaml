code: DAS-DGEN
name: Distribution Connected Generation
class: generation
source: {part: "DT Schedule 1, Distribution Connected Generation, and Table 1", lines: "368-379, 604"}
summary: For generators connected to the distribution system. It is paid on top of the site's regular rate.
eligibility:
  - The site has a two-way interval meter.
distribution:
  service:
    name: Site Charge
    price: 20.71233 $/day
    row: DGEN1
    line: 604
    note: Charged where EPCOR supplies the primary metering and the equipment that sends its readings.
  regular-rate:
    name: Charges of the site's regular rate
    missing: billed-separately
    note: They apply to each hour's metered energy, whichever way it flows.
transmission:
  system-access:
    name: System Access Service
    missing: billed-separately
    note: See rate SAS-DGEN.
riders: [franchise-fee]
refs: [rates/sas-dgen]
