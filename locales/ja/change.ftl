change = 2時点の間に何が変わったか
    .intro = 第二の人口転換では、出生が結婚の外へ移りました。結婚する女性が減ったからでしょうか。有配偶女性の出生が減ったからでしょうか。それとも、ほかの女性の出生が増えたからでしょうか。

change-preset-germany = ドイツ
change-preset-england = イングランド・ウェールズ
change-preset-japan = 日本：Smithの表1
change-preset-taiwan = 台湾の出生率低下

change-exercise-germany = { $from }年から{ $to }年にかけて、ドイツでは婚外出生割合が上がりました。その大半を占めるのは、どの変化でしょうか。
    .a = 無配偶女性の出生率が上がった
    .b = 有配偶の女性が減った
    .c = 有配偶女性の出生率が下がった
    .why = 全体の上昇{ $change }に対し、有配偶率の低下の寄与は{ $by_w }、無配偶出生率の上昇の寄与は{ $by_ru }です。有配偶出生率の上昇は逆向きに働きました（{ $by_rw }）。
change-exercise-america = { $from }年から{ $to }年にかけて、米国では婚外出生割合が上がりました。何によるものでしょうか。
    .a = ほぼすべて、有配偶の女性が減ったこと
    .b = ほぼすべて、無配偶女性の出生率が上がったこと
    .c = 両方がほぼ同じくらい
    .why = 表にない10代を除くと、上昇は{ $change }でした。有配偶率の低下の寄与は{ $by_w }ですが、無配偶出生率の上昇の寄与も{ $by_ru }と、それに近い大きさでした。有配偶出生率と年齢構造は逆向きに働きました。

change-caveat-remainder = Das Guptaの要因分解には残差がありません。Smithの1次の項は小さな変化に向いており、変化が大きいほど残差も大きくなります。

change-tab-share = 婚外出生割合
change-tab-rate = 女性千人あたり出生数
change-population = 対象人口
    .help = 変化を要因分解する人口です。
change-from = 始点
    .help = 前のほうの年次です。
change-to = 終点
    .help = 後のほうの年次です。
change-ages = 2つ目のグラフの年齢
    .help = 1つの年齢階級、または全年齢をひとまとめにしたものです。
change-all-ages = 全年齢

change-change = 婚外出生割合の変化
change-rate-change = 全女性の出生率の変化
change-by-w = 有配偶率の寄与 (W)
change-by-rw = 有配偶出生率の寄与 (rw)
change-by-ru = 無配偶出生率の寄与 (ru)
change-by-age = 年齢構造の寄与
change-none-women = 不明
change-whom = { $place }、{ $from }〜{ $to }年

change-chart-exact = { $ages }歳：残差のない要因分解
change-chart-terms = { $ages }歳：Smithの1次の項
change-chart-steps = { $ages }歳：直前の年次からの変化
change-axis-rate = この年齢の女性千人あたり出生数
change-axis-mean-rate = 女性千人あたり出生数（各年齢を同じ重みで）
change-axis-terms = 婚外出生割合の変化 (bu)
change-axis-relative = 変化率
change-part-age = 年齢構造
change-part-w = 有配偶率
change-part-rw = 有配偶出生率
change-part-ru = 無配偶出生率
change-part-asfr = 全体の出生率
change-part-remainder = 残差
change-in-all = 合計
change-tip-step = { $year }年：ASFR { $change }
change-column-split = Das Guptaの分解

change-sentence =
    { $measure ->
        [rate] { $place }、{ $ages }歳：女性千人あたり出生数は、{ $from }年の{ $start }から{ $to }年の{ $end }になりました。
       *[share] { $place }、{ $ages }歳：婚外出生割合は、{ $from }年の{ $start }から{ $to }年の{ $end }になりました。
    }
change-one-year =
    { $measure ->
        [rate] { $place }、{ $ages }歳：女性千人あたり出生数は{ $start }でした。変化を見るには、異なる2つの年次が必要です。
       *[share] { $place }、{ $ages }歳：婚外出生割合は{ $start }でした。変化を見るには、異なる2つの年次が必要です。
    }
change-largest =
    { $cause ->
        [age] 最も大きかったのは年齢構造の寄与で、{ $size }でした。
        [w] 最も大きかったのは有配偶率の寄与で、{ $size }でした。
        [rw] 最も大きかったのは有配偶出生率の寄与で、{ $size }でした。
       *[ru] 最も大きかったのは無配偶出生率の寄与で、{ $size }でした。
    }
change-no-women = 年齢構造が不明なため、どの年齢も同じ重みにしています。
change-no-share = この表はすべての出生を婚内出生と仮定しているため、分解できる割合がありません。グラフには代わりに女性千人あたり出生数を示します。
change-formula-share = 婚外出生割合（nは各年齢階級の女性人口）
change-formula-rate = 女性千人あたり出生数。15-44歳について求めれば総出生率 (GFR) になり、同じ恒等式が成り立ちます
change-formula-terms = 婚内出生割合についてのSmithの1次の項と、残差 (ε)
