name: Prairie Power
commodity: electricity
summary: A made-up distributor.
aliases: [Prairie]
