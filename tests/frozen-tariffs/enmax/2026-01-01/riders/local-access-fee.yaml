name: Local Access Fee
group: municipal
place: calgary
source: {part: "Appendix 3, Local Access Fee (LAF)", lines: "584-586, 987-989"}
summary: A City of Calgary surcharge that ENMAX collects from every site in the city.
prices:
  all: {missing: set-by-city, note: The filing gives no price.}
