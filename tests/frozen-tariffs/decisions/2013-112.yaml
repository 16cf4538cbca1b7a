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
source: {part: Sections 1 to 3, lines: 49-109}
notes:
  - The full title goes on to name the April 1, 2013 interim distribution rates of the five utilities.
  - >-
    The archive does not hold the later decision on these filings. The interim rates may have been replaced during
    2013.
paragraphs:
  p-1:
    heading: The earlier direction
    own_heading: true
    lines: 51-51
    summary: >-
      On March 4, 2013, Decision 2013-072 told the five utilities to file again under performance-based regulation by
      March 18, 2013, with rates to start on April 1, 2013.
  p-2:
    heading: The applications
    own_heading: true
    lines: 52-52
    summary: All five filed on March 18, 2013, each proposing rates for April 1, 2013.
  p-3:
    heading: Notice and process
    own_heading: true
    lines: 53-53
    summary: >-
      Notice went out on March 19, 2013. Parties already registered stayed in, others were invited to join, and the
      review would use the minimum written process.
  p-4:
    heading: Interim rates first
    own_heading: true
    lines: 54-54
    summary: >-
      The Commission had said that it would set interim rates for April 1, 2013 after a first look, assuming that the
      filings followed its findings. The written review and any adjustments would come later in 2013.
  p-5:
    heading: Scope
    own_heading: true
    lines: 55-55
    summary: The decision deals only with the five utilities' interim distribution rates from April 1, 2013.
  p-6:
    heading: Interim approval
    own_heading: true
    lines: 65-65
    summary: >-
      On a first review, the filings broadly follow Decision 2013-072. The rates and terms are therefore approved as
      interim from April 1, 2013.
  p-7:
    heading: Detailed review to follow
    own_heading: true
    lines: 67-67
    summary: The rates and terms will still be examined in detail, in writing.
  p-8:
    heading: The appendices
    own_heading: true
    lines: 69-76
    summary: >-
      Each utility's approved rates and terms are attached: AltaGas in Appendix 1, ATCO Electric in 2, ATCO Gas in 3,
      EPCOR in 4 and FortisAlberta in 5.
  p-9:
    heading: No view on the merits
    own_heading: true
    lines: 80-80
    summary: >-
      Interim approval is no ruling on the applications. The terms, compliance with earlier directions, starting
      rates, I-X indexing and other adjustments all remain open.
  p-10:
    heading: Order
    lines: 84-90
    summary: >-
      Orders that the rates and terms of AltaGas, ATCO Electric, ATCO Gas, EPCOR and FortisAlberta apply on an interim
      basis from April 1, 2013.
    refs: [altagas/2013-04-01, atco-electric/2013-04-01, atco-gas/2013-04-01, epcor/2013-04-01, fortisalberta/2013-04-01]
cites:
  - number: 2013-072
    about: The five utilities' first compliance filings under performance-based regulation, March 4, 2013
