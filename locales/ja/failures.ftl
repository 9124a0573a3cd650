figure-no-result = この値では結果が出ません（{ $reason }）。
figure-loading = この図の表を読み込んでいます。

none-past-line = 直線の範囲外
none-impossible = 解なし
none-undetermined = 一意に定まらず
none-failed = 結果なし
none-too-large = 大きすぎて計算不能
none-loading = 読み込み中

failure-too-large = 数が大きすぎて計算できません
failure-loading = 表がまだ届いていません
failure-damaged = 届いた表が壊れています。ページを再読み込みしてみてください
failure-range = { $rule }が、{ $value }になっています
failure-impossible = ありえない値です：{ $why }
failure-undetermined = 答えが1つに定まりません：{ $why }
failure-ages-differ = 年齢が合いません：{ $why }
failure-past-line = この結婚年齢では、直線から求めた子ども数が0以下になります
failure-gap = { $before }歳と{ $after }歳の間の年齢が抜けています
failure-overlap = { $before }歳と{ $after }歳が重なっているか、順序が逆です
failure-no-fit = 当てはめが収束しませんでした

core-reason =
    { $key ->
        [the-shape-must-be-from-0-01-to-100] 形状は0.01から100まででなければなりません
        [the-onset-must-be-a-number] 開始年齢は数値でなければなりません
        [the-mean-age-at-marriage-must-be-above-the-onset] 平均結婚年齢は開始年齢より高くなければなりません
        [a-fit-needs-more-ages-than-it-has-parameters] 当てはめには、パラメータの数より多くの年齢が必要です
        [nobody-has-married-by-50] 50歳までに結婚した人がいません
        [women-must-be-zero-or-more] 女性人口は0以上でなければなりません
        [the-first-birth-rate-must-be-above-zero] 始点の出生率は0より大きくなければなりません
        [both-married-and-unmarried-women-are-needed] 有配偶女性と無配偶女性の両方が必要です
        [the-two-dates-need-the-same-age-groups] 2つの時点で年齢階級が同じでなければなりません
        [there-are-no-births-to-share-out] 割合を求めるもとになる出生がありません
        [every-age-group-needs-the-same-states] どの年齢階級にも同じ状態が必要です
        [births-must-be-zero-or-more] 出生数は0以上でなければなりません
        [there-are-births-in-a-state-with-no-women] 女性のいない状態に出生があります
        [an-age-group-has-no-women] 女性のいない年齢階級があります
        [a-state-s-index-must-be-below-1-000] 状態の番号は1,000未満でなければなりません
        [a-weight-must-be-zero-or-more] 重みは0以上でなければなりません
        [the-new-state-has-no-rate-at-some-age] 移る先の状態に、率のない年齢があります
        [the-proportion-marrying-at-an-age-must-be-zero-or-more] 各年齢で結婚する割合は0以上でなければなりません
        [the-proportion-ever-marrying-must-be-above-0-and-at-most-1] 生涯既婚率は0より大きく1以下でなければなりません
        [no-mix-of-the-patterns-has-this-mean-age] パターンをどう混ぜても、この平均年齢になりません
        [the-table-has-a-gap-it-needs-every-five-year-duration-that-fits-each-age-from-15-19-to-45-49] 表に抜けがあります。15-19歳から45-49歳までの各年齢に、ありうる5年ごとの持続期間がすべて必要です
        [alpha-must-be-above-zero] alphaは0より大きくなければなりません
        [beta-must-be-zero-or-less] betaは0以下でなければなりません
        [an-age-must-be-zero-or-more] 年齢は0以上でなければなりません
        [the-mean-age-must-be-above-zero] 平均年齢は0より大きくなければなりません
        [the-share-of-first-marriages-must-be-above-zero] 初婚割合は0より大きくなければなりません
        [a-year-must-have-1-to-64-cells] 1年の分割数は1から64まででなければなりません
        [marital-fertility-must-be-zero-or-more] 有配偶出生率は0以上でなければなりません
        [a-life-table-must-run-from-age-0-to-at-least-50] 生命表は0歳から少なくとも50歳までなければなりません
        [survivors-at-age-0-must-be-above-zero] 0歳の生存数は0より大きくなければなりません
        [each-age-must-be-above-the-one-before] 各年齢は直前の年齢より高くなければなりません
        [survivors-must-fall-towards-zero] 生存数は0に向かって減らなければなりません
        [a-growth-rate-must-be-from-1-to-1] 増加率は−1から1まででなければなりません
        [the-life-table-must-run-to-old-age] 生命表は高齢までなければなりません
        [the-share-of-births-outside-marriage-must-be-below-1] 婚外出生割合は1未満でなければなりません
        [the-TFR-must-be-above-zero] TFRは0より大きくなければなりません
        [marriages-alone-give-more-children-than-that] 婚内出生だけで、その子ども数を超えます
        [even-marriage-at-18-gives-too-few-children] 18歳で結婚しても子ども数が足りません
        [even-marriage-at-45-gives-too-many-children] 45歳で結婚しても子ども数が多すぎます
        [a-proportion-must-be-from-0-to-1] 割合は0から1まででなければなりません
        [a-rate-must-be-zero-or-more] 率は0以上でなければなりません
        [there-is-nothing-to-compare] 比べるものがありません
        [a-shift-must-be-at-most-one-year] ずらす幅は1年以内でなければなりません
        [PED-times-PER-must-be-below-1] PEDとPERの積は1未満でなければなりません
        [a-length-of-time-must-be-above-zero] 期間は0より長くなければなりません
        [a-delay-must-be-slower-than-time] 遅れの進み方は時間の経過より遅くなければなりません
        [a-loss-must-be-zero-or-more] 減少は0以上でなければなりません
        [there-must-be-more-children-than-are-lost] 子ども数は減少分より多くなければなりません
        [the-standard-does-not-cover-every-age-group] 標準の率にない年齢階級があります
        [a-fit-needs-two-age-groups-one-of-them-past-25] 当てはめには年齢階級が2つ必要で、うち1つは25歳以降でなければなりません
        [the-level-must-be-from-0-to-100] 水準は0から100まででなければなりません
        [the-control-must-be-from-20-to-20] 抑制は−20から20まででなければなりません
        [a-rate-must-be-above-zero-to-be-fitted-on-a-log-scale] 対数で当てはめる率は0より大きくなければなりません
        [woman-years-must-be-above-zero] 女性の延べ年数は0より大きくなければなりません
        [a-density-must-sum-to-at-most-1] 密度の合計は1以下でなければなりません
        [a-schedule-needs-a-value-of-zero-or-more-at-every-step-with-no-gap] スケジュールには、すべての刻みに抜けなく0以上の値が必要です
        [three-of-W-rw-ru-ASFR-and-bw-are-needed] W、rw、ru、ASFR、bwのうち3つが必要です
        [any-W-fits-when-rw-equals-ru] rwとruが等しいと、どのWでも成り立ちます
        [any-W-fits-when-one-group-has-no-births] 一方の集団に出生がないと、どのWでも成り立ちます
        [no-woman-is-married] 有配偶の女性がいません
        [every-woman-is-married] すべての女性が有配偶です
        [all-births-are-in-the-group-whose-rate-is-not-given] すべての出生が、率の与えられていない集団のものです
        [no-three-values-are-given] 3つの値がそろっていません
        [no-proportion-married-from-0-to-1-gives-these-rates] 0から1までのどの有配偶率でも、これらの率になりません
        [the-share-of-births-does-not-fit-a-group-that-has-none] 出生の割合が、出生のない集団と矛盾します
        [there-are-births-in-a-group-with-no-women] 女性のいない集団に出生があります
        [one-group-alone-would-have-more-births-than-all-women-have] 一方の集団の出生だけで、全女性の出生数を超えてしまいます
        [a-mother-s-age-must-be-above-zero] 母の年齢は0より大きくなければなりません
        [daughters-must-be-zero-or-more] 女児数は0以上でなければなりません
        [there-are-no-births] 出生がありません
        [both-married-and-unmarried-women-of-15-49-are-needed] 15-49歳の有配偶女性と無配偶女性の両方が必要です
        [an-age-group-must-end-after-it-starts] 年齢階級の終わりは始まりより後でなければなりません
       *[other] { $phrase }
    }
