## The tour. A slot is a value or a parameter of the step's figure.

tour-rate = An age-specific birth rate is a year's births for every thousand women of one age. The bars show it at each age. Add them up and you have the total fertility rate: { $tfr } children per woman in England and Wales in { $year }.
    .title = What is a birth rate?
tour-wives = Count only married women and the rates are higher. Without birth control they follow the dashed curve. Where women marry young, as in Taiwan in { $year }, rates that fall away sooner show couples stopping early.
    .title = Married women have a rate of their own
tour-marrying = Women marry over a spread of ages. The curve that best fits Japan's census of { $year } has a mean of { $age }. Move the mean age and watch how few would be married in their late twenties.
    .title = Not everyone is married yet
tour-together = The share of women married times their birth rate gives the births within marriage: { $bw } of births to American women aged { $ages } in { $year }. Drag the point left, as if fewer were married.
    .title = Put the two together
tour-outside = In England and Wales, among mothers aged 25 to 44, the share of births outside marriage rose by { $change }. Fewer women being married accounts for { $by_w }.
    .title = One answer: births move outside marriage
tour-fewer = Japan kept births within marriage. If only its marriage had changed since { $year }, to weddings at { $age } with { $pem } marrying, the formula would fall to { $tfr }. The real TFR stayed well above that: the second chart shows it.
    .title = The other answer: fewer births
tour-both = Two what-ifs for the same late marriage, both with wives' birth rates held fixed. At American rates only { $bw } of births at 25-29 would be within marriage. At Japan's, the TFR would be { $tfr }.
    .title = Both answers at once
tour-trilemma = Late marriage, few births outside marriage, enough births to replace the parents: pick two. At Japanese wives' birth rates, with marriage at { $age }, a TFR of { $tfr } would need { $bu } of births to be outside marriage. The second chart has what countries really had.
    .title = The trilemma
