marriage = 結婚・離婚・再婚
    .intro = モデル上の1世代の女性が結婚し、別れていく過程をたどります。その間に生まれる子どもを数え、世代が置き換わるかを確かめてください。
    .held = 解消しない結婚の出生力は固定しています。

marriage-preset-1995 = 1995年の日本のような結婚
marriage-preset-2020 = 2020年の日本のような結婚
marriage-preset-lasting = 離婚なし
marriage-preset-many = 何度も結婚

marriage-exercise-ending = 仮に結婚の{ $ped }が解消するなら、婚姻の件数は増えます。子どもも増えるでしょうか。
    .why = いいえ。女性1人あたり結婚回数は{ $tmr_before }回から{ $tmr }回に増えますが、1結婚あたり子ども数は{ $atmf_before }人から{ $atmf }人に減り、TFRは{ $tfr_before }から{ $tfr }に下がることになります。
marriage-exercise-linear = 再婚がない場合、線形の式では{ $tfr_linear_before }、完全なモデルでは{ $tfr_before }です。仮に{ $per }が再婚しても、両者は一致するでしょうか。
    .why = いいえ。それぞれ{ $tfr_linear }と{ $tfr }になります。原因は式ではなく、このモデルにあります。モデルでは、直線が0に達したずっと後でも、何歳でも再婚できますが、式は女性が子どもを産む年齢を想定したものです。

marriage-caveat-scope = 子どもを産むのは有配偶女性だけで、男性は扱いません。結婚解消と再婚のリスクが年齢によらないため、この図では70歳や110歳でも結婚が起こります。それが女性1人あたり結婚回数と平均結婚年齢を押し上げ、線形の式の値を押し下げます。論文の式の欠陥ではありません。
marriage-caveat-shapes = 分布の形はデータではなく、この図で選んだものです。解消と再婚までの時間は指数分布、出生は形状パラメータ2のガンマ分布です。ここでの直線は、結婚の解消を考慮する前のものです。

marriage-tab-states = 状態
marriage-tab-events = 事象
marriage-tab-children = 子ども
marriage-tab-growth = 人口増加
marriage-year = 初期値
    .help = 日本の年次を選ぶと、結婚と直線が決まります。離婚とその時期は一例のままです。
marriage-example = 一例
marriage-japan = 日本{ $year }年
marriage-ped = 解消する結婚の割合 (PED)
    .help = 離別または死別によるものです。
marriage-per = そのうち再婚する割合 (PER)
    .help = もう一度結婚する人の割合です。
marriage-duration = 解消する結婚の持続期間
    .help = 平均値です。
marriage-wait = 再婚までの期間
    .help = 平均値です。
marriage-spacing = 結婚から出生までの期間
    .help = 平均値です。

marriage-tmr = 女性1人あたり結婚回数 (TMR)
marriage-atmf = 1結婚あたり子ども数 (ATMF)
marriage-tfr-linear = 線形の式のTFR
marriage-tdr = 解消の回数 (TDR)
marriage-trmr = 再婚の回数 (TRMR)
marriage-mean-age = 全婚姻の平均年齢
marriage-about = { $year }年の日本のような結婚

marriage-chart-moves = 女性1人あたりの生涯の移行回数
marriage-never = 未婚
    .stacked = 未婚
marriage-formerly = 離死別
    .stacked = 離死別
marriage-marry = 初婚
marriage-end = 解消
marriage-remarry = 再婚
marriage-flow =
    { $name }
    { $flow }
marriage-children = 子ども{ $tfr }人
marriage-chart-states = 配偶関係別の女性の割合
marriage-chart-events = 結婚の成立と解消
marriage-axis-events = 女性千人あたり年間件数
marriage-first = 初婚
marriage-dissolutions = 解消
marriage-remarriages = 再婚
marriage-chart-births = 結婚に続いて出生が起こる
marriage-area = 面積がTFR
marriage-chart-measures = 結婚の出生力の3つの尺度
marriage-axis-wedding = 結婚年齢
marriage-axis-measures = 1結婚あたり子ども数
marriage-gross = 解消がない場合
marriage-after-dissolution = 解消を考慮
marriage-after-deaths = 死亡も考慮
marriage-chart-gap = 式と、このモデルの高齢での結婚
marriage-axis-gap = その年齢までの結婚による女性1人あたり子ども数
marriage-full = 完全なモデル
marriage-linear = 線形の式
marriage-chart-growth = 出生数は安定人口の経路に収束する
marriage-axis-years = この率になってからの年数
marriage-axis-growth = 出生数（0年より前の定常水準との比）
marriage-stable = 安定人口の経路
marriage-births = 出生数

marriage-sentence = 仮に女性1人あたり{ $tmr }回結婚し、1結婚あたり{ $atmf }人を産むなら、女性1人あたり子ども数は{ $tfr }人になります。
marriage-linear-gives = 線形の式なら{ $tfr }になります。差があれば、原因はこのモデルにあります。式が想定していない70歳や110歳でも、結婚が起こるからです。
marriage-late = 非現実的な設定です。このモデルでは何歳でも結婚できるため、婚姻の{ $share }が{ $old }歳より後に起こり、平均結婚年齢は{ $mean }歳になっています。
marriage-dies-out = その場合、人口はまもなく消滅します。
marriage-shrinks = その場合、人口は長期的に{ $growth }で減少します。
marriage-grows = その場合、人口は長期的に{ $growth }で増加します。
marriage-formula-tmr = 女性1人あたり結婚回数
marriage-formula-tfr = 女性1人あたり子ども数
marriage-formula-linear = 線形近似（cは、結婚の解消があっても生まれる子どもの割合）
marriage-formula-nrr = 女児の割合 (g)、出生率 (b)、生残率 (l) から求めた女児数
marriage-formula-lotka = 増加率を決めるロトカの方程式
marriage-table = モデルの値（年齢階級ごとの平均）
marriage-column-gross = 1結婚あたり子ども数（解消なし）
