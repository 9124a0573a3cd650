## Why a figure, or one of its values, has no result.

figure-no-result = These values give no result: { $reason }.
figure-loading = The tables of this figure are on their way.

# In the place of a value, so a few words at most.
none-past-line = past the line
none-impossible = no solution
none-undetermined = no single answer
none-failed = no result
none-too-large = too large to work out
none-loading = loading

failure-too-large = a number is too large to work out
failure-loading = a table has not arrived
failure-damaged = a table arrived damaged, so try reloading the page
failure-range = { $rule }, not { $value }
failure-impossible = impossible: { $why }
failure-undetermined = no single answer: { $why }
failure-ages-differ = the ages do not match: { $why }
failure-past-line = the line gives no children at this marriage age
failure-gap = the schedule has a gap between ages { $before } and { $after }
failure-overlap = ages { $before } and { $after } overlap or are out of order
failure-no-fit = the fit did not converge

# The released errors of nuptia-core name their cause by a fixed English $phrase. $key is its words between
# hyphens, so another language selects on it: `[no-woman-is-married] ninguna mujer está casada`.
core-reason =
    { $key ->
       *[other] { $phrase }
    }
