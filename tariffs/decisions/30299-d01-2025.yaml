number: 30299-D01-2025
title: 2026 Annual Performance-Based Regulation Rate Adjustment
kind: decision
tribunal: Alberta Utilities Commission
proceeding: 30299
issued: 2025-12-10
summary: >-
  Approved ENMAX's tariff from January 1, 2026. The rates and riders are interim. The customer and retailer terms,
  investment levels and fees are final.
how_to_get: >-
  Ask the Alberta Utilities Commission for Decision 30299-D01-2025 and its appendices, quoting Proceeding 30299.
  Its website is www.auc.ab.ca.
filing:
  sha256: 3780e008ea0e2beb452be8e35201e4e5b77782d43a8f63df012ec9a71848d1fb
