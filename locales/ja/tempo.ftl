tempo = 遅くなったのか、減ったのか
    .intro = 出産の先送りが進む間は、どの女性も最終的に同じ数の子どもを産むとしても、その年の出生率は落ち込みます（テンポ効果）。遅れと減少を見分けられるのは、完結出生児数だけです。
    .held = 年齢別の曲線の形は固定しています。

tempo-preset-later = 遅くなるが減らない
tempo-preset-fewer = 遅くなり減る（日本の結婚年齢別の傾き）
tempo-preset-sweden = スウェーデン
tempo-preset-czechia = チェコ
tempo-preset-japan = 日本

tempo-exercise-later = 仮にどの女性も{ $children }人を産むことは変わらず、{ $span }かけて出産が{ $delay }遅くなるとします。各年のTFRを描いてください。
    .why = { $lowest_tfr }まで落ち込み、その後{ $final_tfr }に戻ることになります。毎年、出生の一部が後の年にずれ込むため、だれの子ども数も減らないのに、どの年も出生が少なく見えるのです。
tempo-exercise-faster = 仮に同じ{ $delay }の遅れが、{ $span_before }ではなく{ $span }で進むとします。何が変わるでしょうか。
    .a = 女性の子ども数が減る
    .b = TFRの落ち込みが深くなり、子ども数は変わらない
    .c = 落ち込む期間の長さだけが変わる
    .why = 女性の子ども数は1人あたり{ $completed }人のままです。ただしTFRは、{ $lowest_tfr_before }ではなく{ $lowest_tfr }まで落ち込むことになります。落ち込みが表すのは、出生の数ではなく、出生の時期が動く速さです。

tempo-caveat-period = 期間TFRは、ある1年の全年齢の出生率を合計したものです。実在するどの女性集団の子ども数でもありません。
tempo-caveat-loss = 0.08前後の減少は、Inaba・Konishiによる日本の直線の傾きにあたります。この直線は出産年齢別ではなく結婚年齢別なので、目安にすぎません。
tempo-caveat-cohorts = 完結出生児数は、5歳階級別の率を世代に沿って合計したものです。日本では、各歳別の率を使うHuman Fertility Databaseの値を最大0.09下回ります。
tempo-japan-couples = Inaba・Konishiは、日本の夫婦の完結出生児数の低下が13%（1977年2.19人、2021年1.9人）だったのに対し、TFRの低下は44%（1970年2.13、2023年1.2）だったとも述べています。

tempo-tab-model = モデル
tempo-tab-observed = 観察値
tempo-children = 当初の女性1人あたり子ども数
    .help = 先送りが始まる前の値です。
tempo-delay = 出産の遅れ
    .help = 曲線全体がどれだけ動くかです。
tempo-span = 変化にかかる期間
    .help = 変化が速いほど、落ち込みは深くなります。
tempo-loss = 遅れ1年あたりの子ども数の減少
    .help = 0なら、先送りされた出生はすべて取り戻されます。
tempo-elapsed = 開始からの年数
    .help = この年の年齢別出生率を描きます。
tempo-country = 国
    .help = 世代を追跡できる10か国です。

tempo-lowest = TFRの最低値
tempo-lowest-between = TFRの最低値（{ $from }〜{ $to }年）
tempo-completed = 完結出生児数
tempo-final = 変化後のTFR
tempo-latest = 最新のTFR
tempo-imaginary = 架空の人口
tempo-halfway = 変化の中間時点で{ $age }歳の女性
tempo-born-in = { $name }、{ $born }年生まれの女性
tempo-none = 子どもが残らない

tempo-chart-time = 期間TFRと完結出生児数
tempo-cohorts-at = モデル値。各世代は{ $age }歳の年に表示
tempo-axis-time = 先送りが始まってからの年数
tempo-period = 期間TFR
tempo-cohorts = 完結出生児数
tempo-now = { $year }年後：{ $tfr }
tempo-chart-ages = 母の年齢別の出生率
tempo-area = モデル値。塗った面積がその年のTFR
tempo-before = 変化前
tempo-after = 変化後
tempo-year = { $year }年後
tempo-chart-country = { $name }：年次と世代
tempo-observed-cohorts-at = 観察値。各世代は{ $age }歳の年に表示
tempo-chart-mothers = 母の年齢の推移
tempo-tip-period = { $year }年：TFR { $tfr }
tempo-tip-cohort = { $born }年生まれの女性は{ $children }人を産みました
tempo-column-cohort = その年に{ $age }歳の女性の完結出生児数

tempo-no-delay = 仮に遅れがなければ、TFRは{ $children }のままで、どの女性の子ども数もそれと同じになります。
tempo-later = 仮に{ $span }かけて出産が{ $delay }遅くなるなら、TFRは{ $lowest }まで落ち込んでから回復します。その場合も、どの世代の子ども数も{ $children }人のままです。
tempo-fewer = 仮に{ $span }かけて出産が{ $delay }遅くなり、一部が取り戻されないなら、TFRは{ $lowest }まで下がり、{ $last }に落ち着きます。変化の中ほどの世代の子ども数は、{ $children }人ではなく{ $completed }人になります。
tempo-all-lost = { $delay }遅れると子どもが{ $lost }人減る計算になりますが、当初の子ども数は{ $children }人しかありません。減少か遅れを小さくしてください。
tempo-families-held = { $name }：子ども数はほぼ一定でした。{ $from }年生まれの女性は{ $first }人、{ $to }年生まれの女性は{ $last }人を産みました。
tempo-families-shrank = { $name }：子ども数は実際に減りました。{ $from }年生まれの女性は{ $first }人、{ $to }年生まれの女性は{ $last }人を産みました。
tempo-dipped = TFRはさらに低く、{ $year }年に{ $tfr }まで下がりましたが、産み終えた世代で{ $fewest }人を下回ったものはありませんでした。
tempo-unfinished = 若い世代はまだ産み終えていないため、最近の低下がどれだけ取り戻されるかは、まだだれにもわかりません。

tempo-formula-tfr = 期間TFR（Rはt年までの出産の遅れ、R′はそれが広がる速さ）
tempo-formula-shift = t = 0から変化の終わりまでの、各時点での遅れ
tempo-formula-cohort = c年生まれの女性の子ども数：各年齢aについて、その年齢に達した年の率をとります
