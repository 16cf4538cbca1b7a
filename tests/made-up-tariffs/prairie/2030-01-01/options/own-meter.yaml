name: Own Meter Credit
source: {part: Option M, lines: 51-55}
summary: For sites that own their meter.
cases:
  all:
    name: Any site
    distribution:
      credit:
        name: Meter Credit
        price: -3.00 $/month
