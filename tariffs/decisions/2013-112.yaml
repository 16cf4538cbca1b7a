number: 2013-112
title: 2012 Performance-Based Regulation Second Compliance Filings
kind: decision
tribunal: Alberta Utilities Commission
proceeding: 2477
issued: 2013-03-22
summary: >-
  Approved interim distribution rates and interim terms and conditions from April 1, 2013 for AltaGas Utilities,
  ATCO Electric, ATCO Gas, EPCOR and FortisAlberta. A detailed review was still to come.
how_to_get: >-
  Ask the Alberta Utilities Commission for Decision 2013-112 and its appendices, quoting Proceeding 2477 and Application 1609367.
  Its website is www.auc.ab.ca.
filing:
  sha256: 1dd4bbfdf9a7fd73f746fd1debecfed651b8ffa0aa09b8aeb26291f21ce8178d
