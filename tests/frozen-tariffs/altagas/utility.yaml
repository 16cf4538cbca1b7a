name: AltaGas Utilities
legal_name: AltaGas Utilities Inc.
commodity: gas
summary: Delivers natural gas in towns and rural districts across Alberta. It is now called Apex Utilities.
aliases: [AltaGas, Apex, Apex Utilities, AUI]
