title: 2026 Rates Final
kind: rate-book
publisher: City of Lethbridge
summary: Lethbridge's 2026 electricity delivery prices in one table.
url: https://media-001-ca.cdn.govstack.com/lethbridge-001-ca/media/f5fhdlhv/2026-rate-table-final.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
pages_held: 1
filing:
  sha256: 0cfafa5aaee9279a314a564a539e1a45e4ce3dd14024b3725e5d6d20d72d4515
notes:
  - The table was rebuilt from the positions of its words.
