"""Read a new document forwards: find each sheet of the last tariff in it, and copy out its prices."""
