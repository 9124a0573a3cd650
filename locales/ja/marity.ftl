marity = 再婚はどれだけ上乗せするか
    .intro = マリティとは、女性が結婚する回数のことです。2回目の結婚が少ないほど、また遅いほど、その上乗せは小さくなります。
    .held = 1結婚あたり子ども数は、結婚年齢ごとに固定しています。

marity-preset-2015 = 2015年の日本の直線
marity-preset-1995 = 1995年の日本の直線
marity-preset-none = 再婚なし

marity-exercise-double = 仮に再婚する割合が{ $remarry_before }から{ $remarry }へ倍増したら、TFRはいくつになるでしょうか。
    .why = { $tfr_before }から{ $tfr }になるだけです。再婚は始まりが遅いので、子どもが少ないのです。
marity-exercise-earlier = 仮に初婚が{ $age_before }から{ $age }に早まるとします。それで増える子どもの数は、再婚による子どもの総数と比べてどうなるでしょうか。
    .a = ずっと少ない
    .b = ほぼ同じ
    .c = ずっと多い
    .why = 初婚の寄与は女性1人あたり{ $first_before }人から{ $first }人になります。再婚全体の寄与は{ $second }人です。

marity-caveat-example = 直線は2015年の日本のもので、PEMは2005年生まれの女性についての推計値です。年齢と再婚する割合は一例です。論文が用いた2019年の値は、入手できた本文には欠けています。
marity-caveat-line = 初婚での子ども数にかかわらず、どちらの結婚にも同じ直線を使います。

marity-remarry = そのうち再婚する割合
    .help = 初婚のうち、2回目の結婚が続くものの割合です。
marity-age2 = 平均再婚年齢
    .help = 2回目に結婚するときの女性の平均年齢です。
marity-first = 初婚の寄与
marity-second = 再婚の寄与
marity-about = 一例

marity-chart-funnel = 各段階に進む女性の割合
marity-all = 全女性
marity-once = 1回以上結婚
marity-twice = 2回結婚
marity-chart-areas = 面積がTFRへの寄与を表す
marity-axis-marriages = 女性1人あたり結婚回数
marity-axis-children = 1結婚あたり子ども数 (ATMF)
marity-stage-first = 初婚
marity-stage-second = 再婚
marity-area =
    { $name }
    { $children }

marity-sentence = この仮定では、初婚の寄与は女性1人あたり{ $first }人になります。女性の{ $twice }が2回目の結婚をして{ $second }人を上乗せし、TFRは{ $tfr }になります。
marity-past-line = どちらかの年齢で直線による子ども数が負になってしまうため、式は意味を持ちません。
marity-unrealistic = この設定では再婚年齢が初婚年齢以下で、現実的ではありません。
marity-formula = 各回の結婚をする女性の割合と、その結婚の子ども数の積

marity-table = 結婚回数の進行
marity-column-marriage = 結婚
marity-column-ratio = 進行率
marity-column-reached = 到達する女性
marity-column-each = 1結婚あたり子ども数
marity-column-births = 女性1人あたり子ども数
