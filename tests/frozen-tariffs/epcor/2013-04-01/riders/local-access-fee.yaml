code: Rider LAF
name: Local Access Fee
group: municipal
place: edmonton
source: {part: "Appendix 4, Part A, note on each price schedule", lines: 11295-11300}
summary: A City of Edmonton surcharge on every site in the city. The Commission does not approve it.
follows: [franchise-fee]
change_note: The 2001 tariff calls the City's charge a franchise fee. Neither filing gives a price.
prices:
  all:
    missing: set-by-city
    note: The filing gives no price.
