name: Franchise Fee
group: municipal
franchise_fee: true
place: edmonton
source: {part: "DT Schedules 1 and 2, Franchise Fee", lines: "420-428, 1387-1395"}
summary: A fee that EPCOR collects for the City of Edmonton from every site in the city.
prices:
  all:
    missing: set-by-city
    note: The bylaw gives no price.
notes:
  - Both the distribution and the transmission schedules name the fee. Neither says what it is charged on.
