number: 2011-317
title: Terms and Conditions for Distribution Access Service
kind: decision
tribunal: Alberta Utilities Commission
summary: >-
  The decision named on the cover of ATCO Gas's terms for retailers, in effect from August 1, 2011. The archive holds
  those terms and their schedules but not the decision's own text, so it cannot say whether approval was interim or final.
how_to_get: >-
  Ask the Alberta Utilities Commission for Decision 2011-317 and its appendices.
  Its website is www.auc.ab.ca.
filing:
  sha256: 8a083df9b03e0a029039a50996826153219deb984c6735d6dc442382e49132e0
notes:
  - >-
    The decision's own text is not held, so there is no digest of its paragraphs. Its title, date and proceeding are
    unknown here.
  - The title shown is that of the terms, whose cover names the decision.
