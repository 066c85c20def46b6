# What the free level understands beside the handbook's own words. Add your department's here, or in a file beside this.
format: 1
wordings:
  forms#tearing-pain:
    - 裂けるような痛みですか
    - 痛む場所は動いていますか
    - Is it a ripping pain, or does it move?
  forms#near-faint:
    - 気が遠くなりそうですか
    - 意識が遠のく感じは
    - 倒れそうですか
    - Do you feel about to pass out?
  forms#recent-injury:
    - 転んだりぶつけたりしましたか
    - Was there a fall or a knock before the pain?
  forms#chest-pain:
    - 胸は痛いですか
    - 胸痛はありますか
    - Does his chest hurt?
  forms#chest-tightness:
    - 胸が圧迫される感じですか
    - ぎゅっとつかまれるような痛みですか
    - Is it a squeezing or crushing feeling?
  forms#shoulder-neck-stomach-pain:
    - 痛みは肩やあご、腕に広がっていますか
    - ほかに痛いところはありますか
    - Does the pain spread to the arm, jaw or shoulder?
  forms#one-sided-weakness:
    - 手足に力は入りますか
    - 片側の麻痺はありますか
    - Can he move both arms and legs?
    - Any numbness down one side?
  forms#slurred-speech:
    - 言葉ははっきりしていますか
    - 話し方はおかしくないですか
    - Is her speech slurred?
  forms#sudden-severe-headache:
    - 突然バットで殴られたような頭痛ですか
    - Did the headache come on suddenly?
    - Is it the worst headache ever?
  forms#unusual-behaviour:
    - 言動がおかしくないですか
    - Is he confused or acting strangely?
  forms#clutching-throat:
    - 首を押さえていますか
    - チョークサインはありますか
    - Is he grabbing his neck?
  forms#fever:
    - 体温は何度ですか
    - 発熱していますか
    - Does she have a temperature?
  forms#pregnant:
    - 妊婦さんですか
    - Is she expecting a baby?
  forms#diabetes:
    - 血糖の病気やインスリンは
    - Is he diabetic?
  forms#anticoagulants:
    - 血液をさらさらにする薬は飲んでいますか
    - Is she on blood thinners or warfarin?
  forms#circumstances:
    - 何をしているときに起きましたか
    - What was he doing at the time?
  forms#fall-from-height:
    - どのくらいの高さから落ちましたか
    - How far did he fall?
  forms#prolonged-rescue:
    - 挟まれて動けませんか
    - Is anyone trapped?
  forms#pinch-nose:
    - 小鼻をつまんでください
    - Squeeze the nostrils shut
  forms#move-somewhere-cool:
    - エアコンのある所へ運んでください
    - Get him into the shade, out of the sun
  forms#cool-the-body:
    - 首やわきの下を氷で冷やして
    - Cool her down with ice or wet towels
  forms#medicine-notebook:
    - お薬手帳を用意してください
    - Have the list of medicines ready for the crew
  forms#easiest-position:
    - 呼吸が楽な体勢にさせて
    - Let him sit however he breathes best
  aed#power-on:
    - AEDのふたを開けてスイッチを押して
    - Switch on the defibrillator
  aed#attach-pads:
    - 服を脱がせて胸に電極を貼って
    - Stick the pads on the bare chest
  aed#stand-clear:
    - 誰も体に触らないで、離れて
    - Everyone stand back, nobody touch him
  aed#shock:
    - ショックボタンを押してください
    - Press the shock button
  cpr#compressions-only:
    - 息は吹き込まなくていいです
    - No need for mouth-to-mouth
  seizure#nothing-in-mouth:
    - 口にタオルや指を入れないで
    - Don't put anything between his teeth
  seizure#do-not-hold:
    - 体を押さえ込まないで
    - Don't restrain her
  poisoning#evacuate:
    - すぐ外へ避難してください
    - Get out into fresh air
# Each row means one thing. A Japanese entry matches anywhere in a sentence, so give the stem of a verb.
synonyms:
  - [意識, いしき, はんのう, 反応, 返事, 応答, 応え, 答え, 呼びかけ, conscious, consciousness, respond, responsive, response, awake, answer, react, alert]
  - [意識がなく, 意識を失, 意識をなく, 気を失, 反応がなく, 反応しなく, ぐったり, 失神, 気絶, unconscious, unresponsive, pass out, faint, black out, collapse, limp, stop responding]
  - [呼吸, こきゅう, 息, breath, breathing]
  - [普段, ふだん, いつも, 普通, ふつう, 正常, 通常, normal, normally, usual, properly, regular]
  - [息苦し, 息が苦し, 呼吸が苦し, 呼吸困難, 息切れ, breathless, short of breath, shortness, struggling to breathe]
  - [あえ, しゃくり, パクパク, 死戦期, gasp, agonal]
  - [胸骨圧迫, 心臓マッサージ, 心マ, 心肺蘇生, 蘇生, 胸を押, cpr, compression, resuscitation]
  - [人工呼吸, 吹き込, rescue breath, mouth to mouth]
  - [aed, 除細動, 電気ショック, defibrillator, defib]
  - [押し, 押す, 押さ, 押せ, 圧迫, おさえ, 抑え, push, press, pressure, pump]
  - [たた, 叩, strike, slap, hit, blow, thump, whack]
  - [背中, 背部, 肩甲骨, shoulder blade]
  - [真ん中, まん中, 中央, 中心, centre, center, middle]
  - [テンポ, リズム, 速さ, ペース, 数え, かぞえ, 掛け声, かけ声, tempo, rhythm, pace, rate, beat, count]
  - [続け, つづけ, やめない, 止めない, 休まず, 継続, keep, continue, carry on]
  - [交代, 交替, 代わ, 替わ, swap, switch, take over, take turns]
  - [何人, 何名, 人数, how many people]
  - [あお向け, 仰向け, あおむけ, 上向き, on their back, onto their back, face up, flat]
  - [横向き, 横を向, 横に向, 回復体位, on their side, recovery position]
  - [救急車, 救急隊, 隊員, ambulance, crew, paramedic]
  - [向かって, 出動, 手配, 出しました, 向かわせました, on its way, on the way, en route, dispatched, sent]
  - [住所, じゅうしょ, 場所, 番地, 所在, 現場, address, location]
  - [教えて, 知らせ, 言って, 伝えて, 報告, tell me, let me know]
  - [かけ直, 掛け直, 再度, もう一度119, また119, また電話, call back, call again, ring back]
  - [変わっ, 変化, 悪化, 悪くな, 急変, change, worse]
  - [年齢, 何歳, 何才, いくつ, お年, age, how old]
  - [性別, 男性, 女性, sex, gender, male, female]
  - [誰か, だれか, どなたか, ほかの人, 他の人, 周りの人, まわりの人, 手伝, 協力, 人手, 一人, ひとり, someone, anyone, somebody, anybody, bystander, alone]
  - [持ってき, 持って来, 取ってき, 取って来, 取りに, fetch, bring, grab]
  - [のど, 喉, 咽, throat]
  - [詰ま, つま, つかえ, 窒息, 異物, choke, stuck, lodged, blockage]
  - [咳, せき, cough]
  - [血, bleed, blood]
  - [傷, けが, 怪我, 負傷, 患部, wound, injury, injured, cut]
  - [布, タオル, ガーゼ, ハンカチ, cloth, towel, gauze, dressing]
  - [手袋, ビニール, ポリ袋, レジ袋, glove, plastic bag]
  - [包丁, 刃物, ナイフ, 凶器, 刺さっ, knife, blade, weapon, embedded]
  - [抜か, 抜い, 抜く, 引き抜, pull out, pull, remove, take out]
  - [犯人, 加害者, 刺した, attacker, who stabbed, who did, assailant, offender]
  - [警察, 110番, お巡り, police, officer]
  - [安静, じっと, 動かず, 動かない, 動かさ, 歩か, 座らせ, 座ったまま, 立たせ, 休ま, 休ん, rest, keep still, stay still, stay put, seated, walk]
  - [痛, pain, hurt, ache, sore]
  - [おなか, お腹, 腹, belly, stomach, abdomen, abdominal, tummy]
  - [急に, 突然, いきなり, sudden, suddenly]
  - [いつから, いつごろ, いつ頃, 何分, 何時, たちますか, how long, when did, since when]
  - [持病, 既往, 病歴, 病気, 通院, かかりつけ, history, condition, illness, disease]
  - [薬, くすり, 服用, 内服, ニトロ, medicine, medication, tablet, pill, drug, nitro]
  - [顔色, 青白, 蒼白, 青ざめ, 真っ青, チアノーゼ, pale, colour, color, grey, blue]
  - [吐, 嘔, もどし, vomit, throw up, nausea]
  - [けいれん, 痙攣, ひきつけ, 発作, seizure, convulsion, convulse, fit, seizing]
  - [しびれ, 痺, まひ, 力が入, numb, numbness, weak, weakness, paralysis]
  - [ろれつ, 呂律, もつれ, しゃべりにく, slurred, speech]
  - [やけど, 火傷, 熱傷, burn, scald]
  - [冷や, 冷却, cool]
  - [めまい, 目まい, 目が回, dizzy, dizziness, vertigo]
  - [落ち着, 落ちつ, おちつ, 慌て, あわて, 冷静, calm, panic]
  - [がんば, 頑張, その調子, 上手, doing well, doing great, good job]
  - [スピーカー, ハンズフリー, speaker, speakerphone, loudspeaker, hands free]
  - [安全, 危険, 危な, safe, danger]
  - [汗, sweat, clammy]
  - [熱が, 熱は, 発熱, 体温, 高熱, fever, temperature, feverish]
  - [頭痛, 頭が痛, 頭の痛, headache]
  - [動悸, ドキドキ, 脈, 心拍, palpitation, pulse, heartbeat, racing, pounding]
  - [心臓, 狭心症, 心筋梗塞, heart, cardiac, angina]
  - [締め付け, 締めつけ, しめつけ, 圧迫感, 絞, tight, tightness, squeeze, crush]
  - [裂, 破れ, tear, rip]
  - [転ん, 転倒, 転落, 落ちた, 落ちま, 落下, 墜落, ぶつけ, 打った, 打ち, fall, fell, bump, knock, bang]
  - [片方, 片側, 左右, 半身, 右か左, one side]
  - [手足, 腕, 脚, arm, leg, limb]
  - [妊, おなかに赤, お腹に赤, 身重, pregnant, pregnancy, expecting]
  - [糖尿, 血糖, インスリン, diabetes, diabetic, insulin, blood sugar]
  - [アレルギー, allergy, allergic]
  - [エピペン, 自己注射, epipen, auto injector, adrenaline]
  - [洗, すす, 流して, rinse, wash, flush]
  - [水道, 流水, 冷水, 冷たい水, 蛇口, tap, running water, cold water]
  - [服を, 服は, 服の, 衣服, 衣類, 着て, clothes, clothing, shirt]
  - [毛布, 上着, 保温, 温め, 暖か, 温か, blanket, coat, jacket, warm]
  - [日陰, 日かげ, 涼し, 冷房, エアコン, クーラー, shade, air conditioned, out of the sun]
  - [蛇, へび, マムシ, snake]
  - [蜂, ハチ, bee, wasp, sting, stung]
  - [逃げ, 避難, 離れて, get away, get out, evacuate, run away]
  - [におい, 臭, 匂, ガス, smell, odour, gas, fumes]
  - [飲ん, 飲み, 誤飲, swallow, drink, drank]
  - [量, どれくらい, どれだけ, how much, amount]
  - [初めて, はじめて, 以前, 今まで, 前にも, 過去, first time, before, ever, previously]
  - [見守, 観察, 見ていて, 見てて, 目を離, watch, keep an eye, monitor]
  - [講習, 習っ, 経験, やり方, 訓練, training, trained, course, know how]
  - [口の中, 口腔, 口を開, in the mouth]
  - [取れ, とれ, 出てき, 吐き出, come out, came out, dislodge]
  - [自動車, 乗用車, はねられ, バイク, 自転車, car, vehicle, motorcycle, bike]
  - [挟ま, はさま, 閉じ込, 下敷き, trapped, pinned]
  - [切断, 切れた, 取れた指, ちぎれ, severed, amputated, cut off]
  - [名前, 氏名, name]
