## The tour. A slot is a value or a parameter of the step's figure.

tour-rate = A birth rate is a year's births for every thousand women. The bars show it at each age. Add up a lifetime of them and you have the total fertility rate: here { $tfr } children per woman.
    .title = What is a birth rate?
tour-wives = Count only married women and the rates are higher. Without birth control they follow the dashed curve. Slide the control up and down to see what stopping early does.
    .title = Married women have a rate of their own
tour-marrying = Women marry over a spread of ages. In Japan the mean was { $age }, and { $pem } were on course to marry. Move the mean age and watch how few are married in their late twenties.
    .title = Not everyone is married yet
tour-together = The share of women married times their birth rate gives the births within marriage: here { $bw } of all births. Drag the point left, as if fewer were married.
    .title = Put the two together
tour-outside = In England and Wales, among mothers aged 25 to 44, the share of births outside marriage rose by { $change }. Fewer women being married accounts for { $by_w }.
    .title = One answer: births move outside marriage
tour-fewer = Japan kept births within marriage. Moving its marriage age to { $age }, with { $pem } ever marrying, takes the TFR down to { $tfr }. Most of the fall comes from the delay.
    .title = The other answer: fewer births
tour-both = The same late marriage, seen both ways. Either only { $bw } of births are within marriage, or the TFR is { $tfr }. Slide the age back down and both recover.
    .title = Both answers at once
tour-trilemma = Late marriage, few births outside marriage, enough births to replace the parents: pick two. With marriage at { $age }, a TFR of { $tfr } needs { $bu } of births to be outside marriage.
    .title = The trilemma
