number: 12367
title: Distribution Tariff Bylaw
kind: bylaw
tribunal: Edmonton City Council
summary: >-
  Approved EPCOR Distribution's rates and terms from January 1, 2001, and an incentive plan to reset the rates each
  year from 2002 to 2005. The bylaw does not call its approval either interim or final.
how_to_get: >-
  Ask the City of Edmonton's City Clerk for Bylaw 12367, as amended, with its five schedules. A notice in the filing
  bars reproducing it without the City's consent.
filing:
  sha256: ba03ec49be474c70c1c62240ea5184ce8994a2fb4f3e688ba735a769fea9f85c
  restricted: true
