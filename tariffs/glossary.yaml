aeso:
  term: Alberta Electric System Operator
  meaning: >-
    The body that runs the provincial grid and power market. It bills distributors for transmission, and they pass the
    cost on.
  also: [AESO, ISO, Independent System Operator, system operator]
  asked: [who runs the grid]
auc:
  term: Alberta Utilities Commission
  meaning: The provincial tribunal that approves most utilities' rates and terms. Some cities set their own by bylaw.
  also: [AUC]
  asked: [who sets or approves the rates, who regulates utilities, the regulator]
balancing-pool:
  term: Balancing Pool
  meaning: >-
    A provincial agency set up when power generation was opened to competition. Its surplus or shortfall reaches
    customers as a credit or charge on each kWh.
billing-demand:
  term: Billing demand
  meaning: >-
    The demand figure that a charge is multiplied by. It is often the greatest of the metered peak, a ratchet, a
    contract amount and a minimum.
  asked: [billed for more demand than I used, how demand is calculated]
billing-determinant:
  term: Billing determinant
  meaning: A quantity that a price is applied to, such as days of service, energy used or peak demand.
  also: [billing determinants]
contract-demand:
  term: Contract demand
  meaning: >-
    The capacity that a customer has agreed to take. It can set a floor under the bill even when less is used.
  also: [contract minimum demand]
contribution:
  term: Customer contribution
  meaning: What a customer pays toward a new or larger connection, beyond what the utility invests.
  also: [customer contributions]
  asked: [upfront payment for construction, contribution in aid of construction, CIAC]
default-supply:
  term: Default supply
  meaning: Energy sold to a customer who has not chosen a retailer. Small customers get it at a regulated rate.
  also: [default supplier, regulated rate option, regulated rate provider]
  asked: [no contract, never signed up with a retailer, default or regulated gas price]
deferral-account:
  term: Deferral account
  meaning: >-
    A running record of the gap between a cost and what was collected for it. The balance is later charged or
    refunded, usually by a rider.
  also: [deferral accounts]
demand:
  term: Demand
  meaning: >-
    How fast a site draws energy, as opposed to how much it uses in all. Bills use the highest rate reached in the
    period, in kW, kVA or GJ a day.
  also: [peak demand, metered demand]
  asked: [demand charge, capacity charge, why am I charged for kW]
distributed-generation:
  term: Distributed generation
  meaning: A generator connected to the local distribution system instead of the transmission grid.
  also: [distribution-connected generation, distribution generation]
distribution:
  term: Distribution
  meaning: >-
    Local delivery over the wires or pipes that reach homes and businesses. Its charges do not pay for the energy
    itself.
  also: [distribution access service, DAS]
  asked: [distribution charge, delivery charge, why delivery costs more than the power or gas I used,
    fixed and variable delivery charges, wires company, distributor, what am I paying for,
    why is delivery more than my usage]
energize:
  term: Energize
  meaning: To switch on a site's supply. To de-energize is to switch it off.
  also: [de-energize, energized, de-energized]
flow-through:
  term: Flow-through
  meaning: A cost that the utility passes to customers as it is, with no profit or loss.
  also: [flowed through]
force-majeure:
  term: Force majeure
  meaning: >-
    An event beyond a party's reasonable control, such as a severe storm, that excuses it from its duties for a time.
franchise-fee:
  term: Franchise fee
  meaning: >-
    What a municipality charges a utility for the sole right to serve it and to use its land. The utility adds it to
    bills in that place.
  also: [franchise fees, local access fee]
  asked: [municipal franchise fee, why does the city or town get money from my bill, municipal consent and access fee]
gj:
  term: Gigajoule
  meaning: The unit of energy in which natural gas is billed. One gigajoule is about 278 kWh.
  also: [GJ, gigajoules]
  asked: [unit of gas on my bill, convert cubic metres or kWh]
i-x:
  term: I-X index
  meaning: >-
    Inflation (I) less a productivity offset (X). It is how much rates rise each year under performance-based
    regulation, before other adjustments.
  also: [I-X, I factor, X factor]
  asked: [inflation adjustment, productivity factor, why rates rise every year]
idle-service:
  term: Idle service
  meaning: A connection that is switched off but left in place for later use. Some charges can continue.
  asked: [still charged or paying when the power is off, nobody lives there, away for the season,
    vacant or empty or unused site, keep the line in place, seasonal or temporary disconnect]
interim:
  term: Interim
  meaning: >-
    Approved for now. The regulator may later set different final rates, and have the difference refunded or
    collected.
  also: [interim rates]
  asked: [interim or final rates, refundable, subject to change]
interval-meter:
  term: Interval meter
  meaning: A meter that records use in short periods, often 15 minutes, instead of keeping only a running total.
  also: [interval metering, interval meters]
  asked: [hourly readings, 15 minute data]
investment:
  term: Utility investment
  meaning: >-
    The most that a utility will put toward a new connection and recover through its rates. The customer pays the
    rest.
  also: [maximum investment level, investment level]
k-bar:
  term: K-bar
  meaning: Yearly funding for routine capital work, added to what the I-X index provides.
k-factor:
  term: K factor
  meaning: >-
    The part of a rate formula that funds extraordinary capital projects that the Commission has approved one by one.
  also: [capital tracker]
kva:
  term: Kilovolt-ampere
  meaning: >-
    A measure of the whole load on the wires, including the part that does no useful work. A site's kVA is never less
    than its kW.
  also: [kVA, kV.A]
  asked: [apparent power, kW and kVA]
kvar:
  term: Kilovar
  meaning: A measure of reactive power, which motors and transformers draw without turning it into work.
  also: [kVAr]
kw:
  term: Kilowatt
  meaning: A rate of using electricity, equal to 1,000 watts.
  also: [kW, kilowatts]
kwh:
  term: Kilowatt hour
  meaning: The energy used by running one kilowatt for an hour.
  also: [kWh, kW.h]
  asked: [unit of electricity on my bill, kW and kWh]
line-losses:
  term: Line losses
  meaning: Energy lost as heat on its way through wires and transformers.
  also: [loss factor]
load-limiter:
  term: Load limiter
  meaning: >-
    A device or meter setting that lets a home draw only a little power. A utility may use one in place of a cut-off,
    as in winter.
  also: [limiter, load limiting device, current limiter]
  asked: [power keeps tripping after I did not pay, restricted power, device on my meter]
load-settlement:
  term: Load settlement
  meaning: >-
    Working out how much energy each retailer's customers used in each hour or day, so that the right retailer pays
    for it.
  also: [Settlement System Code]
micro-generation:
  term: Micro-generation
  meaning: Small-scale generation, such as rooftop solar, meant mainly to meet a customer's own needs.
  also: [micro-generator]
minimum-charge:
  term: Minimum charge
  meaning: The least that a site pays for a period, however little it uses.
  also: [rate minimum]
  asked: [charged even though I used nothing, bill with zero usage, still pay when I use none, fixed daily charge,
    least I can pay]
on-peak:
  term: On-peak
  meaning: >-
    The hours of heavy use, as a tariff defines them, when a higher price may apply. The other hours are off-peak.
  also: [on peak, off-peak, off peak, time of use]
  asked: [cheaper at night or on weekends, peak hours, time of day pricing]
option:
  term: Option
  meaning: An add-on to a rate for customers in a special situation, such as those who own their transformer.
pbr:
  term: Performance-based regulation
  meaning: >-
    Setting rates by a formula for several years instead of from each year's costs. The utility gains if it cuts its
    costs.
  also: [PBR, incentive regulation]
  asked: [how rates are set, rate formula]
point-of-delivery:
  term: Point of delivery
  meaning: >-
    In electricity tariffs, usually the substation where the transmission grid feeds a distributor. In gas tariffs,
    where gas reaches the customer.
  also: [POD]
point-of-service:
  term: Point of service
  meaning: Where the utility's equipment ends and the customer's begins.
  asked: [who owns the line or wire to my house, demarcation, where my responsibility starts]
pool-price:
  term: Pool price
  meaning: The hourly wholesale price of electricity in Alberta.
  asked: [wholesale or spot market price]
power-factor:
  term: Power factor
  meaning: >-
    A site's kW divided by its kVA. A low figure means more strain on the wires for the same work, and can cost extra.
  asked: [poor or low power factor penalty, deficient power factor, capacitors]
primary-service:
  term: Primary service
  meaning: >-
    Supply at the voltage of the distribution line, usually to a customer with its own transformer. Secondary service
    has been stepped down by the utility.
  also: [primary voltage, secondary voltage]
prudential:
  term: Prudential requirements
  meaning: >-
    The security, such as cash or a letter of credit, that a retailer gives a utility in case it fails to pay.
ratchet:
  term: Ratchet
  meaning: >-
    A rule that keeps billing demand from falling below a share of an earlier peak. One high reading can raise bills
    for a year or more.
  also: [ratchets, ratcheted]
  asked: [billed for a peak from months ago, one spike keeps my demand charge high all year, demand ratchet,
    last 12 months]
rate-of-last-resort:
  term: Rate of last resort
  meaning: >-
    The default price of electricity for a small customer with no contract. It replaced the regulated rate option in
    2025, and is fixed for two years at a time.
  also: [RoLR, default rate]
  asked: [what replaced the RRO, default electricity price with no contract]
rea:
  term: Rural electrification association
  meaning: A co-operative of rural members that owns the power lines serving them.
  also: [REA, REAs]
  asked: [rural power co-op]
retailer:
  term: Retailer
  meaning: The company that sells you energy and sends your bill. It collects the utility's delivery charges too.
  also: [retailers]
  asked: [retailer and distributor, who sends my bill, administration fee, switch or choose an energy provider]
rider:
  term: Rider
  meaning: A charge or credit on top of a rate, often for a limited time or in certain places.
  also: [riders]
  asked: [rate rider, extra line or adjustment or surcharge on my bill]
site:
  term: Site
  meaning: One place where energy is delivered and billed, with its own identification number.
  also: [site ID]
  asked: [site ID number on my bill]
tariff:
  term: Tariff
  meaning: A utility's whole approved set of rates, riders, fees and terms.
transmission:
  term: Transmission
  meaning: >-
    Moving energy over long distances on high-voltage lines or high-pressure pipes. The distributor pays for it and
    passes the cost on.
  also: [system access service, SAS]
  asked: [transmission charge, big towers and lines, transmission and distribution]
transmission-administrator:
  term: Transmission Administrator
  meaning: >-
    The body, appointed by the province, that charged distributors for transmission in 2001. Later tariffs name the
    Alberta Electric System Operator in that role.
  also: [TA]
true-up:
  term: True-up
  meaning: A later charge or refund that corrects for the gap between a forecast and what happened.
  also: [trued up, true-ups]
unaccounted-for:
  term: Unaccounted-for energy
  meaning: >-
    The gap between the gas or electricity that enters a system and what can be traced to customers and known losses.
  also: [unaccounted for gas, UFG, UFE]
  asked: [lost gas, leakage]
y-factor:
  term: Y factor
  meaning: >-
    The part of a rate formula that passes approved costs, such as the regulator's fee, straight to customers.
z-factor:
  term: Z factor
  meaning: The part of a rate formula that allows for a large, outside event that the utility could not control.
