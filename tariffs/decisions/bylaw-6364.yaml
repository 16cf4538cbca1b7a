number: Bylaw 6364
title: City of Lethbridge Electric Distribution Tariff Bylaw
kind: bylaw
tribunal: City of Lethbridge
summary: Sets Lethbridge's electricity delivery rates. This is the text as revised on December 8, 2025, in force from January 1, 2026.
url: https://media-001-ca.cdn.govstack.com/lethbridge-001-ca/media/pckj4114/bylaw-6364-2025-12-08-consolidated.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
pages_held: 2, 8-9, 11-17
filing:
  sha256: 20ddc1d0a1fa55a4fc35da11638b569f0269e18eb693cf8f074463312db42c2b
