world = 世界各国の観察値
    .intro = 1950年以降の世界の結婚と出生を、モデルを使わずに示します。自分の国を探して、年次を再生してみてください。

world-preset-trilemma = トリレンマ
world-preset-faded = 薄れた関連
world-preset-later = 晩婚化と少子化
world-preset-time = 1950年以降の出生率

world-exercise-korea = 韓国のTFRは{ $year_before }年に{ $tfr_before }でした。{ $year }年までの推移を描いてください。
    .why = { $tfr }まで下がりました。この間に母の平均年齢は{ $birth_age_before }から{ $birth_age }になったので、低下の一部は、産まなくなったためではなく、先送りのためかもしれません。
world-exercise-spain = { $year_before }年から{ $year }年にかけて、スペインの婚外出生割合は{ $bu_before }から{ $bu }になりました。TFRも上がったでしょうか。
    .a = はい、上がった
    .b = いいえ、下がった
    .why = { $tfr_before }から{ $tfr }になりました。婚外出生が増えても、出生全体が増えるとは限りません。

world-caveat-latest = ある年の各国の値は、その年からさかのぼって5年未満（SMAMは10年未満）の最新の値です。補間はしていません。それぞれの値の年次は、点を指すと表示されます。
world-caveat-estimates = TFRと母の年齢は国連の推計値です。出生登録のない地域ではモデルによる値で、各国の公表値とは少し異なります。2015年の日本のTFRは、ここでは1.42、日本の公表値では1.45です。
world-caveat-marriage = 結婚年齢と婚外出生は法律婚によるもので、わかっているのは約50か国です。アフリカの国は含まれません。年齢は女性の平均初婚年齢ですが、オーストラリア、ニュージーランド、米国は中央値です。
world-caveat-smam = SMAMはセンサスや標本調査によるもので、同棲を結婚に含めるかどうかは調査によって異なります。系列に段差が生じることがあるため、点で描いています。平均初婚年齢とは別の指標です。

world-countries = 国・地域
    .help = 5つまで選べます。検索するか、点を選んでください。
world-year = 年次
    .help = 各国とも、この年までで最新の値を使います。
world-x = 横軸
    .help = 横軸に示す指標です。
world-y = 縦軸
    .help = 縦軸に示す指標です。

world-tfr = 合計特殊出生率 (TFR)
    .inline = TFR
world-birth-age = 母の平均年齢
    .inline = 母の年齢
world-bu = 婚外出生割合
    .inline = 婚外出生割合
world-marriage-age = 女性の初婚年齢
    .inline = 初婚年齢
world-median-age = 初婚年齢の中央値
    .inline = 初婚年齢の中央値
world-smam = 静態平均初婚年齢 (SMAM)
    .inline = SMAM
world-time = 年次
    .inline = 年次
world-none = 数値なし
world-none-chosen = 国を選択

world-chart = { $x }と{ $y }
world-dots = 観察値。点が大きいほど2023年の出生数が多い
world-lines = 観察値。大きな点は選んだ年次
world-count = { $year }年：{ $count }か国・地域
world-corner =
    晩婚で、婚外
    出生が少ない
world-trail = 以前の年次
world-others = その他の国
world-name-median = { $name }（中央値）
world-tip-value = { $what } { $value }（{ $year }年）
world-africa = アフリカ
world-asia = アジア
world-europe = ヨーロッパ
world-latin-america = 中南米・カリブ
world-northern-america = 北アメリカ
world-oceania = オセアニア
world-table = { $year }年までの最新の値

world-both = { $all }か国・地域のうち、{ $year }年に両方の値があるのは{ $count }か国・地域です。
world-one = { $all }か国・地域のうち、{ $year }年に値があるのは{ $count }か国・地域です。
world-trilemma =
    { $count ->
        [1] そのうち、結婚年齢が{ $age }歳以上で婚外出生が{ $share }未満だったのは1つで、そのTFRは{ $tfr }でした。
       *[other] そのうち、結婚年齢が{ $age }歳以上で婚外出生が{ $share }未満だったのは{ $count }か国・地域で、TFRはいずれも{ $tfr }以下でした。
    }
world-trilemma-none = 結婚年齢が{ $age }歳以上で婚外出生が{ $share }未満の国はありませんでした。
world-trilemma-high = 結婚年齢が{ $age }歳以上でTFRが{ $tfr }以上の国では、いずれも出生の{ $bu }以上が婚外出生でした。
world-rises = { $x }が高い国ほど、{ $y }も高い傾向がありました（相関係数{ $r }）。
world-falls = { $x }が高い国ほど、{ $y }は低い傾向がありました（相関係数{ $r }）。
world-unrelated = { $x }と{ $y }には、ほとんど関連がみられませんでした（相関係数{ $r }）。
world-then = { $year }年の相関係数は{ $r }でした（{ $count }か国・地域）。
world-no-cause = 相関は因果関係の証明にはなりません。
world-range = { $what }は、{ $low }（{ $lowest }）から{ $high }（{ $highest }）までの幅がありました。
world-lacks = { $name }には、{ $year }年の{ $measure }の値がありません。
world-offer = { $name }：{ $x }と{ $y }を表示
world-two-years = 両方の軸が年次だったため、縦軸にはTFRを描いています。
world-formula-tfr = 5歳階級別の出生率の合計
world-formula-age = 母の平均年齢（各階級を中央の年齢aに置く）
