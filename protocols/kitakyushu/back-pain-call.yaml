format: 1
kind: scenario
title:
  ja: 模範通報2：家族から
  en: "Model call 2: from a relative"
summary:
  ja: 自宅からの通報です。最初の3分間の手順を練習します。
  en: A call from a home, to practise the first 3 minutes.
cite:
  ja: 研究5 表2、研究2、研究3
  en: Study 5, Table 2; Studies 2 and 3
case:
  ja: 背中の強い痛みを訴える60歳の男性。心停止ではなく、症候別インタビューに進む。想定は心筋梗塞。
  en: A man of 60 has severe back pain. He is not in arrest, so the call goes on to the interview. The case is a heart attack.
setup:
  - ja: 通報者は妻。症状は、そのつど夫に尋ねてから答える。
    en: His wife calls. Ask him each time before answering about his symptoms.
  - ja: 背中の中ほどが、1時間ほど前から刺すように痛む。話はでき、苦しそうだが息はしている。
    en: The middle of his back has had a stabbing pain for about 1 hour. He can talk, and is breathing, though in distress.
queries:
  - id: checklist
    query:
      ja: 原典にチェック表はない。項目は、模範の通話と研究2の手順から起こした。必須の項目と合格点は、この教材で決めた目安である。
      en: The source has no checklist. The points are drawn from its model call and the procedure of Study 2. Which are essential, and the pass mark, are this handbook's own.
  - id: stabbing-pain
    query:
      ja: 模範の通話では、裂けるような痛みかを聞かれて「刺すような痛み」と答える。これを徴候ありとするかは書かれていない。緊急度は採点しない。
      en: Asked about tearing pain, the model call's caller says that it is stabbing. The source does not say whether that counts as the sign. The urgency is not graded.
protocols: [intake, back-pain]
replies:
  fire-or-ambulance:
    ja: 救急車を、お願いします。
    en: An ambulance, please.
  address:
    ja: みなと区若葉町5丁目3番12号です。
    en: 5-3-12 Wakaba-cho, Minato-ku.
  is-patient:
    ja: いえ、夫です。
    en: No, it's my husband.
  what-happened:
    ja: 夫が、背中がひどく痛むと言っているんです。
    en: My husband says his back hurts terribly.
  patient-state:
    ja: すぐそばで、痛がっています。
    en: He's right here, in pain.
  check-response:
    ja: はい、話せます。
    en: Yes, he can talk.
  check-breathing:
    ja: つらそうですけど、息はしています。
    en: He looks distressed, but he's breathing.
  choking-check:
    ja: いえ、何も詰まっていません。
    en: No, he isn't choking.
  bleeding-check:
    ja: 血は出ていません。
    en: There's no blood.
  age-sex:
    ja: 男性で、60歳です。
    en: A man of 60.
  kitakyushu/back-pain#recent-injury:
    ja: （夫に聞いて）ぶつけても転んでもいないそうです。
    en: (Asks him.) He says he hasn't had a knock or a fall.
  pain-site:
    ja: （夫に聞いて）背中の、ちょうど中ほどだそうです。
    en: (Asks him.) Right in the middle of his back, he says.
  kitakyushu/back-pain#chest-pain:
    ja: （夫に聞いて）胸は痛くないそうです。
    en: (Asks him.) He says his chest doesn't hurt.
  kitakyushu/back-pain#tearing-pain:
    ja: （夫に聞いて）刺されるような痛みだそうです。
    en: (Asks him.) He says it's a stabbing pain.
  duration:
    ja: （夫に聞いて）1時間ほどになるそうです。
    en: (Asks him.) About 1 hour, he says.
  heart-history:
    ja: （夫に聞いて）言われたことはないそうです。
    en: (Asks him.) He says he's never been told so.
  kitakyushu/back-pain#near-faint:
    ja: 聞いてみましたが、はっきりしません。
    en: I asked, but I can't get a clear answer.
  breathless:
    ja: つらそうですが、息のせいなのかは分かりません。
    en: He looks distressed, but I can't tell if it's his breathing.
stages:
  - id: interview
    label:
      ja: 聴取
      en: Interview
    model:
      - fire-or-ambulance
      - address
      - what-happened
      - dispatch
      - check-response
      - check-breathing
      - reassure
      - age-sex
      - kitakyushu/back-pain#tearing-pain
      - kitakyushu/back-pain#recent-injury
      - kitakyushu/back-pain#chest-pain
      - kitakyushu/back-pain#near-faint
      - breathless
      - urgency-red
      - add-pa
      - pain-site
      - duration
      - heart-history
      - rest
      - call-back
      - brief-crew
    latest: 480
points:
  - id: dispatch
    text:
      ja: 住所を聞き、年齢や性別より先に、最初の1分で出動させる
      en: Get the address and dispatch in the first 1 minute, before age and sex
    needs: [address, dispatch]
    before: [age-sex]
    within: 60
  - id: what-happened
    text:
      ja: 誰がどうしたのかを聞く
      en: Ask who it is and what happened
    needs: [what-happened]
  - id: arrest-check
    text:
      ja: 反応、呼吸の順に確かめる
      en: Check response, and then breathing
    needs: [check-response, check-breathing or probe-breathing]
    in-order: true
    critical: true
  - id: reassure
    text:
      ja: 救急車を手配したことを伝える
      en: Say that the ambulance has been sent
    needs: [reassure]
  - id: age-sex
    text:
      ja: 年齢と性別を聞く
      en: Ask the age and sex
    needs: [age-sex]
  - id: signs
    text:
      ja: けが、胸の痛み、裂けるような痛みの有無を聞く
      en: Ask about injury, chest pain and tearing pain
    needs: [kitakyushu/back-pain#recent-injury, kitakyushu/back-pain#chest-pain, kitakyushu/back-pain#tearing-pain]
    critical: true
  - id: pain
    text:
      ja: 痛む場所と、続いている時間を聞く
      en: Ask where it hurts, and for how long
    needs: [pain-site, duration]
  - id: heart-history
    text:
      ja: 狭心症など、心臓の病気を聞く
      en: Ask about heart disease, such as angina
    needs: [heart-history or history]
  - id: call-back
    text:
      ja: 様子が変わったらかけ直すよう伝える
      en: Say to call again if anything changes
    needs: [call-back]
  - id: urgency
    text:
      ja: 残りの徴候（気を失いそうか、息苦しいか）も聞き、緊急度を判定する
      en: Ask the remaining signs (faintness, breathlessness), and declare the urgency
    needs: [kitakyushu/back-pain#near-faint, breathless, urgency-red]
    query:
      ja: 模範の通話はこの二つの徴候を聞かず、緊急度も示していない。ここでは返答を「分からない」とし、研究3の規則で赤としたが、採点はしない。
      en: The model call leaves these two signs unasked and states no urgency. Here the caller does not know, which is red by the rule of Study 3, but the point is not graded.
