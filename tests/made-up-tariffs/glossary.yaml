rider:
  term: Rider
  meaning: A charge on top of a rate.
