postponement = マルサスの処方：結婚を遅らせる
    .intro = 出生抑制がまったくないとしたら、晩婚化だけで人口増加をどこまで抑えられるでしょうか。
    .held = 有配偶出生率と死亡率は固定しています。

postponement-preset-bolivia = 1950年のボリビアの結婚
postponement-preset-bolivia-late = ボリビアが晩婚なら
postponement-preset-turkey = 1945年のトルコの結婚
postponement-preset-turkey-late = トルコが晩婚なら
postponement-preset-ireland = 1941年のアイルランド並みの晩婚・非婚

postponement-exercise-stop = ボリビアの女性は{ $sma_before }で結婚していました。出生抑制がなければ、モデルの人口は{ $r_before }で増えることになります。仮にマルサスの勧めに従って{ $sma }で結婚したら、増加率はいくらになるでしょうか。
    .why = { $r }に鈍りますが、止まりはしません。女性1人あたりの女児数は{ $nrr_before }人から{ $nrr }人に減り、世代間隔（母の平均年齢）は{ $mean_age_before }から{ $mean_age }に延びることになります。
postponement-exercise-ages = 仮にトルコの結婚が{ $sma_before }から{ $sma }に遅れるとします。各年齢の出生率を予想して描いてください。
    .why = 出生率は若い年齢では下がりますが、高い年齢では少し上がることになります。Leasureの率では、結婚して間もない夫婦ほど出生力が高いからです。ただし、それで補えるのはごく一部で、TFRは{ $tfr_before }から{ $tfr }になります。

postponement-caveat-scope = 出生抑制、離別、死別、婚外出生は、いずれもないものとします。Leasureのパターンのうち、観察値は1950年のボリビアと1945年のトルコだけです。
postponement-caveat-stable = 増加率と普通出生率・普通死亡率は、これらの率が続いた場合の安定人口のものです。ボリビアやトルコで記録された値ではありません。
postponement-caveat-ireland = Leasureは、27〜28歳で結婚すれば人口増加は抑えられるが、それほど急激な変化は大半の社会ではまず起こりそうにない、と結論しています。アイルランドは出生抑制がほとんどないまま低出生力でしたが、それは生涯未婚が多いためでもありました。1941年の女性の結婚年齢は27.4歳で、45-49歳の26%が未婚でした。

postponement-tab-pattern = 結婚と出生
postponement-tab-growth = 人口増加
postponement-tab-rates = もとになる率
postponement-pattern = 結婚パターン
    .help = 分布の形と2つのスライダーを決めます。
postponement-age = 平均結婚年齢
    .help = このパターンを、1段階早い、または遅いパターンと混ぜ合わせます。
postponement-rates = 有配偶出生率
    .help = 年齢別・結婚持続期間別の率です。
pattern-bolivia = ボリビア1950年
pattern-bolivia-late = ボリビア・晩婚型
pattern-turkey = トルコ1945年
pattern-turkey-middle = トルコ・中間型
pattern-turkey-late = トルコ・晩婚型

postponement-sma = 結婚年齢 (SMA)
postponement-mean-age = 母の平均年齢
postponement-cbr = 普通出生率 (CBR)
postponement-cdr = 普通死亡率 (CDR)
postponement-about = { $pattern }、出生抑制なし
postponement-lotka = ロトカの厳密な増加率
postponement-none-deaths = 高齢までの死亡率が必要

postponement-chart-weddings = 女性はいつ結婚するか
postponement-axis-wedding = 結婚年齢
postponement-axis-marrying = その年齢で結婚する女性の割合
postponement-chart-births = その場合に生じる出生
postponement-chart-rates = 結婚年齢別の有配偶出生率
postponement-chart-newer = どの年齢でも、結婚して間もないほど出生が多い
postponement-rates-of = { $name }の率
postponement-wed-at = { $age }歳で結婚
postponement-chart-growth = 結婚年齢別の人口増加率
postponement-chart-slows = 結婚が遅くなれば、増加は鈍る
postponement-axis-r = 年増加率 (r)
postponement-printed = 論文の表2の掲載値
postponement-chart-split = 増加率が変わるとすれば、その内訳
postponement-part-nrr = 女児数
postponement-part-generation = 世代間隔
postponement-now = 現在の設定

postponement-sentence =
    { $trend ->
        [shrinks] 仮に女性の{ $pem }が平均{ $age }歳で結婚し、出生抑制がないなら、女性1人あたり子ども数は{ $tfr }人になります。その場合、人口は長期的に{ $growth }で減少します。
       *[grows] 仮に女性の{ $pem }が平均{ $age }歳で結婚し、出生抑制がないなら、女性1人あたり子ども数は{ $tfr }人になります。その場合、人口は長期的に{ $growth }で増加します。
    }
postponement-improbable = Leasureは、これほどの晩婚化は大半の社会ではまず起こりそうにないと考えました。アイルランドでは、さらに4分の1が生涯未婚でした。
postponement-formula-tfr = 各年齢の出生率は、持続期間ごとの率に、その期間だけ前に結婚した女性の割合を掛けて合計したものです
postponement-formula-r = 母の平均年齢 (A) を世代間隔とした増加率

postponement-table = Leasureの表2
postponement-column-pattern = パターン
postponement-as-printed = { $name }（掲載値）
postponement-published = 公表値
postponement-column-marrying = 階級の初めに結婚
postponement-table-rates = 年齢別の有配偶女性千人あたり出生数：{ $name }
postponement-column-duration = 結婚持続期間（年）
