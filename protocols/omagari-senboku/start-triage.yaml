format: 1
kind: flow
title:
  ja: 一次トリアージ（START変法）
  en: Primary triage (modified START)
summary:
  ja: トリアージポストや傷病者集積場所で、歩行・呼吸・脈・従命から傷病者をすばやく四色に分けます。
  en: At the triage post or casualty collection point, sorts casualties quickly into four colours by walking, breathing, pulse and response to commands.
cite:
  ja: 第11条、図1
  en: Article 11, Figure 1
setting: scene
related: [pat-triage]
heard:
  - ja: バス事故の現場。次の傷病者を評価する。
    en: At a bus crash. The next casualty is ready to be assessed.
  - ja: 列車事故の傷病者集積場所。タッグのない人がいる。
    en: At the collection point of a train accident. Someone has no tag.
  - ja: 倒壊した建物の前。傷病者に接触した。
    en: In front of a collapsed building. You reach a casualty.
  - ja: 爆発事故のトリアージポスト。まだ評価していない人がいる。
    en: At the triage post after an explosion. Someone has not been assessed yet.
steps:
  - id: can-walk
    ask:
      ja: 自分で歩けますか。
      en: Can the casualty walk?
    label:
      ja: 歩けるか
      en: Able to walk?
    why:
      ja: 歩ける人を先に緑に分ける。
      en: Those who can walk are sorted green first.
    answers:
      - id: walks
        label:
          ja: 歩ける
          en: Walks
        heard:
          - ja: 自分の足で歩いてきた。
            en: Walked over unaided.
          - ja: 腕から血が出ているが、支えなしで歩ける。
            en: Bleeding from an arm, but walks without support.
        next: green
        reconstructed: true
      - id: cannot-walk
        label:
          ja: 歩けない
          en: Cannot walk
        heard:
          - ja: 倒れたままで、歩けない。
            en: Lying on the ground, unable to walk.
          - ja: 担架で運ばれてきた。歩けない。
            en: Brought in on a stretcher; cannot walk.
        next: check-breathing
        reconstructed: true
  - id: check-breathing
    ask:
      ja: 自発呼吸はありますか。
      en: Is the casualty breathing unaided?
    label:
      ja: 自発呼吸はあるか
      en: Breathing?
    why:
      ja: 呼吸がなければ、色を決める前に気道を開く。
      en: If not, the airway is opened before any colour is given.
    anytime: true
    answers:
      - id: breathing
        label:
          ja: あり
          en: Breathing
        heard:
          - ja: 自発呼吸がある。
            en: Breathing unaided.
          - ja: 胸が上下し、息を感じる。
            en: The chest rises and falls, and breath can be felt.
        next: breathing-rate
        reconstructed: true
      - id: not-breathing
        label:
          ja: なし
          en: Not breathing
        heard:
          - ja: 自発呼吸がない。
            en: Not breathing.
          - ja: 胸が動かず、息も感じない。
            en: The chest is still and no breath can be felt.
        next: open-airway
        reconstructed: true
  - id: open-airway
    ask:
      ja: 気道を開くと、呼吸は戻りますか。
      en: With the airway opened, does breathing return?
    label:
      ja: 気道開放で呼吸は戻るか
      en: Breathes with airway open?
    why:
      ja: 気道を開いても呼吸がないときに、はじめて黒とする。
      en: Black is given only when there is still no breathing with the airway open.
    answers:
      - id: resumes
        label:
          ja: 呼吸あり
          en: Breathes
        heard:
          - ja: 気道を開くと、息をし始めた。
            en: Starts to breathe once the airway is opened.
          - ja: 気道を確保すると、胸が動き出した。
            en: The chest starts moving once the airway is clear.
        next: red
        reconstructed: true
        query:
          ja: 図1は矢印が失われ、気道開放で呼吸が戻った人の行き先が読めません。国内で一般的なSTARTに合わせて赤としています。
          en: The arrows of Figure 1 are lost, so it does not show where a casualty goes whose breathing returns. The handbook gives red, as START commonly does in Japan.
      - id: still-absent
        label:
          ja: 呼吸なし
          en: Still none
        heard:
          - ja: 気道を開いても、呼吸はない。
            en: Still not breathing with the airway open.
          - ja: 気道を確保したが、胸は動かないまま。
            en: The airway is open, but the chest stays still.
        next: black
        reconstructed: true
  - id: breathing-rate
    ask:
      ja: 呼吸は毎分何回ですか。
      en: How many breaths a minute?
    label:
      ja: 呼吸数
      en: Breathing rate
    why:
      ja: 9回以下でも30回以上でも赤になる。
      en: Both 9 or fewer and 30 or more are red.
    anytime: true
    unit:
      ja: 回/分
      en: breaths/min
    scale: 4..48
    answers:
      - id: slow
        label:
          ja: 9回/分以下
          en: 9/min or fewer
        range: <=9
        heard:
          - ja: 呼吸は毎分6回。
            en: Breathing 6 times a minute.
          - ja: 呼吸は毎分9回。
            en: Breathing 9 times a minute.
        next: red
        reconstructed: true
      - id: within
        label:
          ja: 10～29回/分
          en: 10 to 29/min
        range: ">=10 <=29"
        heard:
          - ja: 呼吸は毎分10回。
            en: Breathing 10 times a minute.
          - ja: 呼吸は毎分18回。
            en: Breathing 18 times a minute.
          - ja: 呼吸は毎分29回。
            en: Breathing 29 times a minute.
        next: radial-pulse
        reconstructed: true
      - id: fast
        label:
          ja: 30回/分以上
          en: 30/min or more
        range: ">=30"
        heard:
          - ja: 呼吸は毎分30回。
            en: Breathing 30 times a minute.
          - ja: 呼吸は毎分38回。
            en: Breathing 38 times a minute.
        next: red
        reconstructed: true
  - id: radial-pulse
    ask:
      ja: 手首で橈骨動脈の脈は触れますか。
      en: Can the radial pulse be felt at the wrist?
    label:
      ja: 橈骨動脈は触れるか
      en: Radial pulse?
    why:
      ja: 呼吸数が範囲内でも、脈が触れなければ赤になる。
      en: No pulse here means red, even with a breathing rate in range.
    answers:
      - id: felt
        label:
          ja: 触れる
          en: Felt
        heard:
          - ja: 橈骨動脈が触れる。
            en: The radial pulse can be felt.
          - ja: 手首で脈がはっきり分かる。
            en: There is a clear pulse at the wrist.
        next: obeys-commands
        reconstructed: true
      - id: not-felt
        label:
          ja: 触れない
          en: Not felt
        heard:
          - ja: 橈骨動脈が触れない。
            en: The radial pulse cannot be felt.
          - ja: どちらの手首でも脈が分からない。
            en: No pulse can be found at either wrist.
        next: red
        reconstructed: true
  - id: obeys-commands
    ask:
      ja: 簡単な指示に従えますか。
      en: Does the casualty follow a simple command?
    label:
      ja: 従命反応はあるか
      en: Follows commands?
    why:
      ja: 指示に従えれば黄、従えなければ赤になる。
      en: Yellow if so, red if not.
    anytime: true
    answers:
      - id: obeys
        label:
          ja: あり
          en: Follows
        heard:
          - ja: 「手を握って」と言うと握り返す。
            en: Squeezes your hand when asked.
          - ja: 言われたとおりに目を開け閉めする。
            en: Opens and closes their eyes on request.
        next: yellow
        reconstructed: true
      - id: does-not-obey
        label:
          ja: なし
          en: Does not follow
        heard:
          - ja: うめくだけで、指示に応じない。
            en: Only groans, and follows no command.
          - ja: 目は開いているが、何を指示しても従わない。
            en: The eyes are open, but no command is followed.
        next: red
        reconstructed: true
  - id: red
    end:
      ja: 赤：緊急治療群（第Ⅰ順位）。
      en: "Red: immediate treatment (priority I)."
    label:
      ja: 赤（緊急治療群）
      en: Red (immediate)
    outcome: red
  - id: yellow
    end:
      ja: 黄：非緊急治療群（第Ⅱ順位）。
      en: "Yellow: delayed treatment (priority II)."
    label:
      ja: 黄（非緊急治療群）
      en: Yellow (delayed)
    outcome: yellow
  - id: green
    end:
      ja: 緑：治療不要または軽処置群（第Ⅲ順位）。
      en: "Green: minor treatment or none (priority III)."
    label:
      ja: 緑（軽処置群）
      en: Green (minor)
    outcome: green
  - id: black
    end:
      ja: 黒：救命困難群または死亡群（第Ⅳ順位）。
      en: "Black: unlikely to survive, or dead (priority IV)."
    label:
      ja: 黒（救命困難群）
      en: Black (unlikely to survive)
    outcome: black
notes:
  - id: tag
    note:
      ja: トリアージタッグには、その場で分かったことだけを手早く書きます。
      en: Write on the triage tag quickly, and only what is known so far.
    cite:
      ja: 第11条1項(3)
      en: Article 11(1)(3)
  - id: again
    note:
      ja: 一次トリアージのあと、救護所でPATによる二次トリアージを行います。
      en: Primary triage is followed by secondary triage, by PAT, at the aid station.
    cite:
      ja: 第11条1項
      en: Article 11(1)
queries:
  - id: lost-arrows
    query:
      ja: 図1は文字だけが残っています。質問の順序と矢印は、残った語句と一般的なSTARTから組み立て直しました。原図との照合が必要です。
      en: Only the words of Figure 1 survive. The order and the arrows are rebuilt from them and from START as commonly used, and need checking against the original figure.
facts:
  - id: red-breathing-rate
    label:
      ja: 赤になる呼吸数
      en: Breathing rate that is red
    value:
      ja: 9回/分以下、または30回/分以上
      en: 9/min or fewer, or 30/min or more
    step: breathing-rate
    question:
      ja: STARTで、赤と赤以外を分ける呼吸数の基準はどれですか。
      en: In START, which are the breathing-rate limits for red?
    wrong:
      - ja: 5回/分以下、または40回/分以上
        en: 5/min or fewer, or 40/min or more
      - ja: 12回/分以下、または24回/分以上
        en: 12/min or fewer, or 24/min or more
      - ja: 9回/分以下、または36回/分以上
        en: 9/min or fewer, or 36/min or more
