reading-role =
    .place = 地域
    .year = 年次
    .age = 年齢
    .sex = 性別
    .status = 配偶関係
    .duration = 結婚持続期間
    .age-at-union = 初めて結婚・同棲した年齢
    .measure = 指標の種類
    .sum = 内訳を合計
    .pick = 1項目だけ残す
    .ignore = 使わない

reading-measure =
    .women = 女性人口
    .births = 出生数
    .married-women = 有配偶女性人口
    .cohabiting-women = 同棲女性人口
    .unmarried-women = 無配偶女性人口
    .married-births = 婚内出生数
    .cohabiting-births = 同棲女性の出生数
    .unmarried-births = 婚外出生数
    .w = 有配偶率 (W)
    .rw = 有配偶出生率 (rw)
    .ru = 無配偶出生率 (ru)
    .asfr = 全女性の出生率 (ASFR)
    .bw = 婚内出生割合 (bw)
    .bu = 婚外出生割合 (bu)
    .ever-married = 既婚率
    .ever-married-exact = 正確な年齢での既婚率
    .single = 未婚率
    .survivors = 生命表の生存数
    .children-ever-born = 女性1人あたり既往出生児数
    .infants = 1歳未満の同居児数
    .weight = 標本ウェイト

reading-standing =
    .married = 有配偶
    .cohabiting = 同棲
    .unmarried = 無配偶
    .other = 無配偶（独立した区分）
    .unknown = 不詳
    .total = 配偶関係の総数
    .ignore = 使わない

reading-unit =
    .one = 女性1人あたり、または0〜1
    .hundred = パーセント
    .thousand = 千人あたり
    .ten-thousand = 1万人あたり
    .hundred-thousand = 10万人あたり

reading-moment =
    .start = 年初
    .middle = 年央、または平均人口
    .end = 年末

reading-decimal =
    .point = ピリオド：1,234.5
    .comma = カンマ：1.234,5

reading-dash =
    .zero = 0
    .unknown = 不明

reading-ages =
    .five-year = 5歳階級
    .as-given = ファイルのとおり
    .total = 全年齢の総数のみ

reading-age-definition =
    .completed = 満年齢
    .reached = その年のうちに達する年齢

reading-counting =
    .unique = 1回だけ
    .multiple = 子ども1人ごと

reading-contradictions =
    .refuse = 受け付けない
    .keep = 統計の比較のために残す

reading-alphabet =
    .windows-1252 = 西欧
    .macintosh = 西欧（Mac）
    .windows-1250 = 中欧
    .iso-8859-2 = 中欧（ISO）
    .windows-1251 = キリル文字
    .windows-1253 = ギリシャ語
    .windows-1254 = トルコ語
    .windows-1257 = バルト諸語
    .shift-jis = 日本語
    .gbk = 簡体字中国語
    .big5 = 繁体字中国語
    .euc-kr = 韓国語

reading-scale =
    .ones = そのまま
    .thousands = 千単位
    .millions = 百万単位
    .other = { $scale }倍する

reading-accept = 数値は正しいので、このまま使う
reading-block-rows = { $first }〜{ $last }行目
reading-titled = { $name }：{ $title }

reading-control =
    .sheet = シート
    .block = ブロック
    .encoding = 文字コード
    .decimal = 小数点の記号
    .dash = ダッシュ（-）の意味
    .population = 対象人口の名前
    .year = 年次
    .date = 女性人口の時点
    .measure = 数値の内容
    .scale = 実数の倍率
    .column = { $name }（{ $examples }…）
    .pick = { $name }のうち残す項目
    .status = 配偶関係{ $label }
    .unit = { $measure }の単位
    .ages = 年齢階級
    .age-definition = 母の年齢の定義
    .counting = 双子の母親の数え方
    .contradictions = 列どうしが食い違う行
    .plausible = 考えにくい結果

reading-layout =
    .rates = 率
    .counts = 実数
    .ever-married = 既婚率
    .first-unions = 初めての結婚・同棲
    .life-table = 生命表
    .durations = 持続期間別の率
    .children-ever-born = 既往出生児数
    .own-children = 同居児
