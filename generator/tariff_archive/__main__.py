from tariff_archive.cli import main

raise SystemExit(main())
