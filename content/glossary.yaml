# One English term for each Japanese one. Meanings and translations are model-written.
format: 1
terms:
  # The call
  - id: dispatcher
    term: { ja: 通信指令員, en: dispatcher }
    reading: つうしんしれいいん
    synonyms: [指令員, 指令課員, call taker]
    meaning:
      ja: 119番通報を受け、隊を出動させ、通報者に応急手当を伝える消防職員。
      en: The fire service officer who takes a 119 call, sends units and tells the caller what first aid to give.
    cite:
      ja: 北九州 研究1
      en: Kitakyushu Study 1
    see: [kitakyushu/intake]
  - id: caller
    term: { ja: 通報者, en: caller }
    reading: つうほうしゃ
    meaning:
      ja: 119番に電話をかけてきた人。傷病者本人のこともある。
      en: The person who rang 119. It may be the patient.
    cite:
      ja: 北九州 研究2 §3
      en: Kitakyushu Study 2 §3
    see: [kitakyushu/intake]
  - id: patient
    term: { ja: 傷病者, en: patient }
    reading: しょうびょうしゃ
    synonyms: [患者, けが人, 急病人, casualty]
    meaning:
      ja: けがをした人、または病気の人。
      en: The person who is injured or ill.
    cite:
      ja: 高知 実施基準 §2（語義は一般的な意味）
      en: Kochi standard §2 (general meaning)
  - id: bystander
    term: { ja: バイスタンダー, en: bystander }
    reading: ばいすたんだー
    synonyms: [居合わせた人]
    meaning:
      ja: その場に居合わせた人。救急隊が着くまでの手当を担う。
      en: Someone who happens to be at the scene, and who gives first aid until the crew arrives.
    cite:
      ja: 北九州 研究2 §4（語義は一般的な意味）
      en: Kitakyushu Study 2 §4 (general meaning)
  - id: rescuer
    term: { ja: 応急手当実施者, en: rescuer }
    reading: おうきゅうてあてじっししゃ
    synonyms: [救助者]
    meaning:
      ja: 口頭指導を受けて手当をする人。指導をその人に取り次ぐ人も含む。
      en: Whoever gives first aid under telephone instruction, or relays the instruction to the person giving it.
    cite:
      ja: 高知 実施基準 §2
      en: Kochi standard §2
  - id: telephone-instruction
    term: { ja: 口頭指導, en: telephone instruction }
    reading: こうとうしどう
    synonyms: [電話指導, pre-arrival instructions]
    meaning:
      ja: 救急要請を受けた消防が、通報者やそばにいる人に、電話などで手当のしかたを伝えること。
      en: Telling the caller or someone near the patient, usually by phone, how to give first aid.
    cite:
      ja: 高知 実施基準 §2
      en: Kochi standard §2
  - id: instructing-officer
    term: { ja: 口頭指導員, en: instructing officer }
    reading: こうとうしどういん
    meaning:
      ja: 口頭指導を受け持つ指令の職員。高知県では、救急救命士、救急隊員の有資格者、応急手当指導員のいずれか。
      en: "A dispatcher qualified to give telephone instruction. In Kochi: a paramedic, a qualified ambulance crew member or a first aid instructor."
    cite:
      ja: 高知 実施基準 §3(3)
      en: Kochi standard §3(3)
  - id: first-aid
    term: { ja: 応急手当, en: first aid }
    reading: おうきゅうてあて
    synonyms: [応急手当て]
    meaning:
      ja: 救急隊や医師に引き継ぐまでに、その場でする手当。
      en: Care given on the spot until a crew or doctor takes over.
    cite:
      ja: 高知 実施基準 §1（語義は一般的な意味）
      en: Kochi standard §1 (general meaning)
  - id: ambulance-crew
    term: { ja: 救急隊, en: ambulance crew }
    reading: きゅうきゅうたい
    synonyms: [救急隊員]
    meaning:
      ja: 救急車で現場に向かい、傷病者を処置して搬送する隊。
      en: The unit that goes by ambulance, treats the patient and takes them to hospital.
    cite:
      ja: 高知 実施基準 §3(5)（語義は一般的な意味）
      en: Kochi standard §3(5) (general meaning)
  - id: paramedic
    term: { ja: 救急救命士, en: paramedic }
    reading: きゅうきゅうきゅうめいし
    synonyms: [救命士]
    meaning:
      ja: 医師の指示のもとで救急救命処置ができる国家資格を持つ人。
      en: A person nationally licensed to give emergency life-saving treatment under a doctor's direction.
    cite:
      ja: 高知 実施基準 §3(3)（語義は一般的な意味）
      en: Kochi standard §3(3) (general meaning)
  - id: call-receipt
    term: { ja: 覚知, en: call receipt }
    reading: かくち
    synonyms: [入電]
    meaning:
      ja: 消防が通報を受けて事案を知ること。時間はここから計る。
      en: The moment the fire service learns of an incident. Times are counted from it.
    cite:
      ja: 北九州 研究1（語義は一般的な意味）
      en: Kitakyushu Study 1 (general meaning)
    see: [kitakyushu/intake]
  - id: dispatch-order
    term: { ja: 出動指令, en: dispatch order }
    reading: しゅつどうしれい
    synonyms: [出場指令]
    meaning:
      ja: 隊に出動を命じること。北九州の手順では、住所と事故種別が決まった時点で出す。
      en: The order that sends a unit. In Kitakyushu's procedure it goes out once the address and type of incident are known.
    cite:
      ja: 北九州 研究2 §4
      en: Kitakyushu Study 2 §4
    see: [kitakyushu/intake]
  - id: arrival-on-scene
    term: { ja: 現着, en: arrival on scene }
    reading: げんちゃく
    synonyms: [現場到着]
    meaning:
      ja: 隊が現場に着くこと。傷病者のそばに着く「接触」とは分けて記録する。
      en: A unit's reaching the scene. Reaching the patient's side is timed separately.
    cite:
      ja: 北九州 研究1 §4
      en: Kitakyushu Study 1 §4
  - id: pa-dispatch
    term: { ja: PA連携, en: PA dispatch }
    reading: ぴーえーれんけい
    synonyms: [PA出動, あかきゅう出動, ポンプ隊]
    meaning:
      ja: 救急隊（A）に加えてポンプ隊（P）も出動させること。心停止の疑いなどで行う。
      en: Sending a pumper crew (P) as well as the ambulance (A), as when cardiac arrest is suspected.
    cite:
      ja: 北九州 研究1 §4
      en: Kitakyushu Study 1 §4
    see: [kitakyushu/intake]
  - id: arrest-zone
    term: { ja: CPA対応ゾーン, en: cardiac arrest zone }
    reading: しーぴーえーたいおうぞーん
    meaning:
      ja: 覚知からの3分間。出動指令、心停止の認識、応急手当の順に進む。
      en: "The 3 minutes from call receipt: dispatch, recognising cardiac arrest, then first aid."
    cite:
      ja: 北九州 研究2 §2
      en: Kitakyushu Study 2 §2
    see: [kitakyushu/intake]
  - id: symptom-interview
    term: { ja: 症候別インタビュー, en: symptom interview }
    reading: しょうこうべついんたびゅー
    synonyms: [インタビューフォーム, interview form]
    meaning:
      ja: 心停止でないと分かったあと、訴えに合うフォームで質問し、緊急度を決めること。
      en: Once arrest is ruled out, asking the questions of the form that fits the complaint, to set the urgency.
    cite:
      ja: 北九州 研究3 §5
      en: Kitakyushu Study 3 §5
    see: [kitakyushu/intake]
  - id: urgency
    term: { ja: 緊急度, en: urgency }
    reading: きんきゅうど
    synonyms: [緊急度判定]
    meaning:
      ja: どれだけ急ぐかの区分。赤は緊急、黄は準緊急、緑は低緊急。状況が分からないときは赤とする。
      en: "How quickly help is needed: red is emergency, yellow semi-urgent, green low. When the situation is unknown it is red."
    cite:
      ja: 北九州 研究3 §6
      en: Kitakyushu Study 3 §6
  - id: medical-history
    term: { ja: 既往, en: medical history }
    reading: きおう
    synonyms: [既往歴, 持病]
    meaning:
      ja: これまでにかかった病気。
      en: The illnesses that a person has had.
    cite:
      ja: 北九州 研究3 §6（語義は一般的な意味）
      en: Kitakyushu Study 3 §6 (general meaning)
  - id: medicine-record
    term: { ja: お薬手帳, en: medicine notebook }
    reading: おくすりてちょう
    synonyms: [薬手帳]
    meaning:
      ja: 処方された薬を記録した手帳。救急隊を待つ間に用意してもらう。
      en: A booklet listing a person's prescriptions. Callers are asked to have it ready for the crew.
    cite:
      ja: 北九州 研究3 資料1 ●8（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 8 (general meaning)
    see: [kitakyushu/dizziness, kitakyushu/headache]
  - id: speakerphone
    term: { ja: スピーカー機能, en: speakerphone }
    reading: すぴーかーきのう
    synonyms: [ハンズフリー, スピーカーフォン, hands-free]
    meaning:
      ja: 電話を持たずに話せる機能。指導を聞きながら胸骨圧迫ができる。使い方を知らない人には無理に求めない。
      en: Lets the caller hear instructions while doing compressions. It is not pressed on a caller who does not know how to use it.
    cite:
      ja: 山形 心肺蘇生法 ボックス3
      en: Yamagata CPR, box 3
    see: [yamagata/cpr]
  - id: secondary-incident
    term: { ja: 二次災害, en: secondary incident }
    reading: にじさいがい
    synonyms: [二次被害]
    meaning:
      ja: 助けようとした人などが、同じ危険で新たに被害を受けること。
      en: Further harm from the same hazard, such as to someone who goes to help.
    cite:
      ja: 高知 中毒・誤飲（語義は一般的な意味）
      en: Kochi, poisoning sheet (general meaning)
    see: [kochi/poisoning]
  - id: infection-control
    term: { ja: 感染防止, en: infection control }
    reading: かんせんぼうし
    synonyms: [感染予防, 感染対策]
    meaning:
      ja: 手袋やビニール袋を使うなどして、手当をする人が血液に触れないようにすること。
      en: Keeping the rescuer from contact with blood, as with gloves or a plastic bag.
    cite:
      ja: 高知 止血法
      en: Kochi, bleeding sheet
    see: [kochi/bleeding, yamagata/bleeding]
  - id: protocol
    term: { ja: プロトコル, en: protocol }
    reading: ぷろとこる
    synonyms: [プロトコール]
    meaning:
      ja: あらかじめ決めておく、聴取や指導の手順。
      en: A procedure for questioning and instruction that is agreed in advance.
    cite:
      ja: 高知 実施基準 §3(4)（語義は一般的な意味）
      en: Kochi standard §3(4) (general meaning)
  - id: medical-control
    term: { ja: メディカルコントロール, en: medical control }
    reading: めでぃかるこんとろーる
    synonyms: [MC, MC協議会]
    meaning:
      ja: 医師が手順づくり、検証、教育に関わり、救急業務の質を医学の面から保つしくみ。
      en: The system by which doctors keep up the medical quality of ambulance work, through protocols, review and training.
    cite:
      ja: 北九州 研究1 §5（語義は一般的な意味）
      en: Kitakyushu Study 1 §5 (general meaning)
  - id: review
    term: { ja: 事後検証, en: review }
    reading: じごけんしょう
    synonyms: [一次検証, 二次検証]
    meaning:
      ja: 終わった事案の対応を記録から確かめること。高知県では消防本部が行い、必要なら検証医にも依頼する。
      en: Going over a finished call from its records. In Kochi the fire department does it first, and a reviewing doctor if needed.
    cite:
      ja: 高知 実施基準 §4
      en: Kochi standard §4
  # Cardiac arrest
  - id: cardiac-arrest
    term: { ja: 心停止, en: cardiac arrest }
    reading: しんていし
    synonyms: [心肺停止, しんぱいていし, CPA]
    meaning:
      ja: 心臓が血液を送り出せなくなった状態。電話では、反応がなく、普段どおりの呼吸もないことから判断する。
      en: The heart has stopped pumping blood. On the phone it is judged from no response and no normal breathing.
    cite:
      ja: 山形 導入要領の解説（語義は一般的な意味）
      en: Yamagata, intake commentary (general meaning)
    see: [yamagata/cpr, kochi/cpr, kitakyushu/intake]
  - id: cpr
    term: { ja: 心肺蘇生, en: CPR }
    reading: しんぱいそせい
    synonyms: [心肺蘇生法, cardiopulmonary resuscitation]
    meaning:
      ja: 心停止の人に行う胸骨圧迫と、できる場合の人工呼吸。
      en: Chest compressions for a person in cardiac arrest, with rescue breaths where the rescuer can give them.
    cite:
      ja: 高知 心肺蘇生法
      en: Kochi, CPR sheet
    see: [yamagata/cpr, kochi/cpr]
  - id: chest-compressions
    term: { ja: 胸骨圧迫, en: chest compressions }
    reading: きょうこつあっぱく
    synonyms: [心臓マッサージ, しんぞうまっさーじ, 心マ, heart massage]
    meaning:
      ja: 胸の真ん中を強く、毎分100～120回の速さで押し続けること。通じなければ「心臓マッサージ」と言ってよい。
      en: Pushing hard on the centre of the chest, 100 to 120 times a minute. "Heart massage" may be said if the term is not understood.
    cite:
      ja: 高知 心肺蘇生法
      en: Kochi, CPR sheet
    see: [yamagata/cpr, kochi/cpr]
  - id: rescue-breaths
    term: { ja: 人工呼吸, en: rescue breaths }
    reading: じんこうこきゅう
    synonyms: [マウスツーマウス, mouth-to-mouth]
    meaning:
      ja: 傷病者の肺に息を吹き込むこと。高知県と山形県は、やり方を電話では教えない。
      en: Blowing air into the patient's lungs. Kochi and Yamagata do not teach the technique over the phone.
    cite:
      ja: 高知 心肺蘇生法、山形 心肺蘇生法 ※6（語義は一般的な意味）
      en: Kochi, CPR sheet; Yamagata CPR, note 6 (general meaning)
    see: [yamagata/cpr, kochi/cpr]
  - id: response
    term: { ja: 反応, en: response }
    reading: はんのう
    meaning:
      ja: 肩をたたいて大声で呼んだときの返事や、目的のある仕草。通報者が迷うときは「反応なし」とする。
      en: An answer or purposeful movement when tapped and called loudly. If the caller is unsure, there is no response.
    cite:
      ja: 山形 心肺蘇生法 ボックス1
      en: Yamagata CPR, box 1
    see: [yamagata/cpr]
  - id: purposeful-movement
    term: { ja: 目的のある仕草, en: purposeful movement }
    reading: もくてきのあるしぐさ
    synonyms: [体動]
    meaning:
      ja: 目を開ける、押している手を払いのけるなど、意思の感じられる動き。
      en: A movement with intent, such as opening the eyes or pushing the rescuer's hand away.
    cite:
      ja: 山形 心肺蘇生法 ボックス1、高知 心肺蘇生法
      en: Yamagata CPR, box 1; Kochi, CPR sheet
    see: [yamagata/cpr, kochi/cpr]
  - id: normal-breathing
    term: { ja: 普段どおりの呼吸, en: normal breathing }
    reading: ふだんどおりのこきゅう
    synonyms: [普段通りの呼吸, 正常な呼吸]
    meaning:
      ja: いつもと変わらない呼吸。胸と腹の動きで見て、確認は10秒以内にする。
      en: Breathing as the person usually does. It is judged from the chest and belly, in no more than 10 seconds.
    cite:
      ja: 山形 心肺蘇生法 ボックス2
      en: Yamagata CPR, box 2
    see: [yamagata/cpr, kitakyushu/intake]
  - id: agonal-breathing
    term: { ja: 死戦期呼吸, en: agonal breathing }
    reading: しせんきこきゅう
    synonyms: [あえぎ呼吸, 下顎呼吸, gasping]
    meaning:
      ja: 心停止のときに見られる、しゃくるような、間のあいた呼吸。「息をしている」と取り違えやすい。
      en: Broken, sobbing or gasping breaths seen in cardiac arrest. Callers easily take them for breathing.
    cite:
      ja: 北九州 研究2 §5
      en: Kitakyushu Study 2 §5
    see: [kitakyushu/intake, yamagata/cpr]
  - id: snoring-breathing
    term: { ja: いびき様呼吸, en: snoring breathing }
    reading: いびきようこきゅう
    synonyms: [いびき, 鼾]
    meaning:
      ja: いびきのような音のする呼吸。心停止の直後に見られることがある。反応がある人では、上気道の閉塞を疑う。
      en: Breathing that sounds like snoring. It can occur just after the heart stops. In someone who responds, it suggests a blocked upper airway.
    cite:
      ja: 高知 痙攣プロトコル、山形 心肺蘇生法 ボックス1
      en: Kochi, seizure sheet; Yamagata CPR, box 1
    see: [kitakyushu/intake, kochi/seizure]
  - id: retractions
    term: { ja: 陥没呼吸, en: retractions }
    reading: かんぼつこきゅう
    meaning:
      ja: 息を吸うときに胸やのど元がへこむ呼吸。上気道がふさがっている疑いがある。
      en: The chest or throat sinks in on each breath. It suggests a blocked upper airway.
    cite:
      ja: 山形 心肺蘇生法 ボックス1（語義は一般的な意味）
      en: Yamagata CPR, box 1 (general meaning)
    see: [yamagata/cpr]
  - id: opening-airway
    term: { ja: 気道確保, en: opening the airway }
    reading: きどうかくほ
    meaning:
      ja: 空気の通り道が開いた状態にすること。
      en: Keeping open the passage that air takes to the lungs.
    cite:
      ja: 山形 心肺蘇生法 ボックス1（語義は一般的な意味）
      en: Yamagata CPR, box 1 (general meaning)
    see: [yamagata/cpr]
  - id: recovery-position
    term: { ja: 回復体位, en: recovery position }
    reading: かいふくたいい
    meaning:
      ja: 横向きに寝かせる姿勢。意識はないが、呼吸が確かにある人に使う。
      en: Lying on the side. It is for someone who is unconscious but certainly breathing.
    cite:
      ja: 山形 心肺蘇生法 ボックス2（語義は一般的な意味）
      en: Yamagata CPR, box 2 (general meaning)
    see: [yamagata/cpr]
  - id: bls
    term: { ja: 一次救命処置, en: basic life support }
    reading: いちじきゅうめいしょち
    synonyms: [BLS]
    meaning:
      ja: 心肺蘇生やAEDなど、市民にもできる救命の手当。
      en: Life-saving care that the public can give, such as CPR and using an AED.
    cite:
      ja: 山形 気道異物除去法 ボックス4（語義は一般的な意味）
      en: Yamagata choking, box 4 (general meaning)
    see: [yamagata/cpr]
  - id: aed
    term: { ja: AED, en: AED }
    reading: えーいーでぃー
    synonyms: [自動体外式除細動器, defibrillator]
    meaning:
      ja: 心電図を調べ、必要なら電気ショックを与える機器。音声の案内に従って使う。
      en: A device that reads the heart's rhythm and gives a shock if one is needed. The rescuer follows its voice prompts.
    cite:
      ja: 高知 AED口頭指導要領
      en: Kochi, AED sheet
    see: [yamagata/aed, kochi/aed]
  - id: automatic-aed
    term: { ja: オートショックAED, en: automatic-shock AED }
    reading: おーとしょっくえーいーでぃー
    synonyms: [オートショック]
    meaning:
      ja: ショックボタンがなく、自動で電気が流れるAED。
      en: An AED with no shock button, which gives the shock by itself.
    cite:
      ja: 山形 AEDの口頭指導
      en: Yamagata, AED instruction
    see: [yamagata/aed]
  - id: preschool-pads
    term: { ja: 未就学児用パッド, en: preschool pads }
    reading: みしゅうがくじようぱっど
    synonyms: [小児用パッド, child pads]
    meaning:
      ja: 小学校に入る前の子どもに使うAEDのパッド。以前の呼び名は小児用パッド。
      en: AED pads for children who have not started primary school, formerly called child pads.
    cite:
      ja: 山形 AEDの口頭指導
      en: Yamagata, AED instruction
    see: [yamagata/aed]
  - id: defibrillation
    term: { ja: 除細動, en: defibrillation }
    reading: じょさいどう
    synonyms: [電気ショック]
    meaning:
      ja: 電気ショックで、心臓の細かな震えを止めること。
      en: Stopping the heart's quivering with an electric shock.
    cite:
      ja: 北九州 研究1 §1（語義は一般的な意味）
      en: Kitakyushu Study 1 §1 (general meaning)
    see: [kochi/aed, yamagata/aed]
  - id: ventricular-fibrillation
    term: { ja: 心室細動, en: ventricular fibrillation }
    reading: しんしつさいどう
    synonyms: [VF]
    meaning:
      ja: 心臓が細かく震えて血液を送れない心停止。起きた直後に、けいれんやいびきが出ることがある。
      en: Cardiac arrest in which the heart quivers and pumps nothing. A seizure or snoring may come just after it starts.
    cite:
      ja: 高知 痙攣プロトコル（語義は一般的な意味）
      en: Kochi, seizure sheet (general meaning)
    see: [kochi/seizure]
  - id: rosc
    term: { ja: 自己心拍再開, en: return of spontaneous circulation }
    reading: じこしんぱくさいかい
    synonyms: [ROSC]
    meaning:
      ja: 止まっていた心臓が、また自力で血液を送り始めること。
      en: The heart's starting to pump by itself again.
    cite:
      ja: 山形 心肺蘇生法 ボックス6（語義は一般的な意味）
      en: Yamagata CPR, box 6 (general meaning)
    see: [yamagata/cpr]
  - id: good-recovery
    term: { ja: 社会復帰, en: good recovery }
    reading: しゃかいふっき
    synonyms: [社会復帰率]
    meaning:
      ja: 心停止のあと、脳と体の働きがよく保たれて回復すること。ウツタインの機能カテゴリーで1か2。
      en: "Surviving cardiac arrest with brain and body working well: Utstein performance category 1 or 2."
    cite:
      ja: 北九州 研究1 §4
      en: Kitakyushu Study 1 §4
  - id: aerosol
    term: { ja: エアロゾル, en: aerosol }
    reading: えあろぞる
    meaning:
      ja: 空気中をただよう細かな粒。感染症に対応した心肺蘇生では、鼻と口に布をかぶせて広がりを抑える。
      en: Fine particles that float in the air. In CPR during the epidemic, a cloth over the nose and mouth limits their spread.
    cite:
      ja: 高知 新型コロナウイルス感染症に対応した心肺蘇生法（語義は一般的な意味）
      en: Kochi, coronavirus CPR sheet (general meaning)
    see: [kochi/cpr-covid]
  - id: hanging
    term: { ja: 縊頸, en: hanging }
    reading: いっけい
    synonyms: [縊首, 首吊り]
    meaning:
      ja: 首をつること。心停止を疑う言葉のひとつ。
      en: Being suspended by the neck. It is one of the words that suggest cardiac arrest.
    cite:
      ja: 北九州 研究2 §3（語義は一般的な意味）
      en: Kitakyushu Study 2 §3 (general meaning)
    see: [kitakyushu/intake]
  - id: drowning
    term: { ja: 溺水, en: drowning }
    reading: できすい
    synonyms: [水没]
    meaning:
      ja: 水におぼれること。心停止を疑う言葉のひとつ。
      en: Being unable to breathe under water. It is one of the words that suggest cardiac arrest.
    cite:
      ja: 北九州 研究2 §3（語義は一般的な意味）
      en: Kitakyushu Study 2 §3 (general meaning)
    see: [kitakyushu/intake]
  # Choking, injury and burns
  - id: choking
    term: { ja: 窒息, en: choking }
    reading: ちっそく
    meaning:
      ja: 気管から上が完全にふさがり、息ができない状態。
      en: A complete blockage at or above the windpipe, so that the person cannot breathe.
    cite:
      ja: 北九州 研究3 資料1 ●1
      en: Kitakyushu Study 3, Appendix 1, form 1
    see: [kitakyushu/choking, yamagata/choking, kochi/choking]
  - id: airway-foreign-body
    term: { ja: 気道異物, en: airway foreign body }
    reading: きどういぶつ
    meaning:
      ja: 食べ物など、空気の通り道に入り込んだ物。
      en: Food or another object lodged in the airway.
    cite:
      ja: 北九州 研究3 資料1 ●1（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 1 (general meaning)
    see: [kitakyushu/choking, yamagata/choking, kochi/choking]
  - id: back-blows
    term: { ja: 背部叩打法, en: back blows }
    reading: はいぶこうだほう
    synonyms: [背部叩打, back slaps]
    meaning:
      ja: 手のひらの付け根で、肩甲骨の間を強く続けてたたく方法。
      en: Striking hard and repeatedly between the shoulder blades with the heel of the hand.
    cite:
      ja: 高知 気道異物除去法
      en: Kochi, choking sheet
    see: [yamagata/choking, kochi/choking]
  - id: abdominal-thrusts
    term: { ja: 腹部突き上げ法, en: abdominal thrusts }
    reading: ふくぶつきあげほう
    synonyms: [ハイムリック, Heimlich]
    meaning:
      ja: 後ろから腹を突き上げて異物を出す方法。やり方を知っている人にだけ頼む。山形県は、妊婦、乳児、高度の肥満の人にはさせない。
      en: Thrusting up into the belly from behind, asked only of a rescuer who knows how. Yamagata rules it out for pregnant women, infants and the very obese.
    cite:
      ja: 山形 気道異物除去法 ボックス3（語義は一般的な意味）
      en: Yamagata choking, box 3 (general meaning)
    see: [yamagata/choking, kochi/choking]
  - id: aspiration
    term: { ja: 誤嚥, en: aspiration }
    reading: ごえん
    meaning:
      ja: 食べ物、吐いた物、血液などが気道に入ること。
      en: Food, vomit or blood going into the airway.
    cite:
      ja: 高知 痙攣プロトコル（語義は一般的な意味）
      en: Kochi, seizure sheet (general meaning)
    see: [kitakyushu/choking]
  - id: trauma
    term: { ja: 外傷, en: injury }
    reading: がいしょう
    synonyms: [けが, 怪我, trauma]
    meaning:
      ja: 外からの力で体が傷つくこと。
      en: Harm done to the body by an outside force.
    cite:
      ja: 北九州 研究3 資料1 ●2（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 2 (general meaning)
    see: [kitakyushu/trauma]
  - id: high-energy-trauma
    term: { ja: 高エネルギー外傷, en: high-energy trauma }
    reading: こうえねるぎーがいしょう
    synonyms: [高エネルギー事故]
    meaning:
      ja: 3メートル以上からの転落、車の横転など、大きな力が加わったけが。当てはまれば赤。
      en: Injury by great force, such as a fall of 3 metres or more or a car rolling over. It makes the call red.
    cite:
      ja: 北九州 研究3 資料1 ●2
      en: Kitakyushu Study 3, Appendix 1, form 2
    see: [kitakyushu/trauma]
  - id: mechanism-of-injury
    term: { ja: 受傷機転, en: mechanism of injury }
    reading: じゅしょうきてん
    meaning:
      ja: どのようにしてけがをしたか。
      en: How the injury came about.
    cite:
      ja: 北九州 研究3 資料1 ●2（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 2 (general meaning)
    see: [kitakyushu/trauma, omagari-senboku/pat-triage]
  - id: external-bleeding
    term: { ja: 外出血, en: external bleeding }
    reading: がいしゅっけつ
    meaning:
      ja: 傷から体の外へ血が出ること。
      en: Blood leaving the body through a wound.
    cite:
      ja: 北九州 研究3 資料1 ●2（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 2 (general meaning)
    see: [kitakyushu/trauma, yamagata/bleeding, kochi/bleeding]
  - id: direct-pressure
    term: { ja: 直接圧迫止血, en: direct pressure }
    reading: ちょくせつあっぱくしけつ
    synonyms: [圧迫止血, 止血, しけつ]
    meaning:
      ja: ガーゼやタオルを傷に重ねて当て、強く押さえて血を止める方法。
      en: Stopping bleeding by pressing hard on the wound through layers of gauze or towel.
    cite:
      ja: 高知 止血法
      en: Kochi, bleeding sheet
    see: [yamagata/bleeding, kochi/bleeding]
  - id: shock
    term: { ja: ショック状態, en: circulatory shock }
    reading: しょっくじょうたい
    synonyms: [ショック症状]
    meaning:
      ja: 全身に血液が十分めぐらない状態。顔色、唇や耳の色、冷や汗で確かめる。
      en: Too little blood is reaching the body. Check the colour of the face, lips and ears, and for cold sweat.
    cite:
      ja: 山形 止血法 ボックス5（語義は一般的な意味）
      en: Yamagata bleeding, box 5 (general meaning)
    see: [yamagata/bleeding]
  - id: severed-digit
    term: { ja: 切断指趾, en: severed digit }
    reading: せつだんしし
    synonyms: [指趾切断, 切断指]
    meaning:
      ja: 切れて離れた手や足の指。できるかぎり探して、医療機関へ持っていく。
      en: A finger or toe that has been cut off. It is found if at all possible and taken to the hospital.
    cite:
      ja: 山形 切断指趾手当 ボックス6
      en: Yamagata amputation, box 6
    see: [yamagata/amputation, kochi/amputation]
  - id: partial-amputation
    term: { ja: 不全切断, en: partial amputation }
    reading: ふぜんせつだん
    synonyms: [不完全切断]
    meaning:
      ja: 一部がつながったままの切断。止血のときに離れてしまわないよう気をつける。
      en: An amputation in which the part is still attached. Take care that stopping the bleeding does not detach it.
    cite:
      ja: 山形 切断指趾手当 ボックス4
      en: Yamagata amputation, box 4
    see: [yamagata/amputation]
  - id: burn
    term: { ja: 熱傷, en: burn }
    reading: ねっしょう
    synonyms: [やけど, 火傷]
    meaning:
      ja: 熱や薬品で皮膚などが傷つくこと。赤いのはⅠ度、水ぶくれはⅡ度、白い・黒い・感覚がないのはⅢ度。
      en: Damage from heat or chemicals. Red skin is first degree, blisters second, and white, black or numb skin third.
    cite:
      ja: 北九州 研究3 資料1 ●16
      en: Kitakyushu Study 3, Appendix 1, form 16
    see: [kitakyushu/burns, yamagata/burns, kochi/burns]
  - id: airway-burn
    term: { ja: 気道熱傷, en: airway burn }
    reading: きどうねっしょう
    synonyms: [inhalation injury]
    meaning:
      ja: 煙や熱気を吸って起こる気道のやけど。顔のすす、のどの痛み、声のかすれで疑う。
      en: A burn of the airway from smoke or hot air. Soot on the face, a sore throat or hoarseness suggests it.
    cite:
      ja: 山形 熱傷手当 ボックス1（語義は一般的な意味）
      en: Yamagata burns, box 1 (general meaning)
    see: [kitakyushu/burns, yamagata/burns]
  - id: chemical-burn
    term: { ja: 化学熱傷, en: chemical burn }
    reading: かがくねっしょう
    meaning:
      ja: 強い酸やアルカリによるやけど。
      en: A burn from a strong acid or alkali.
    cite:
      ja: 北九州 研究3 資料1 ●16
      en: Kitakyushu Study 3, Appendix 1, form 16
    see: [kitakyushu/burns]
  - id: blister
    term: { ja: 水疱, en: blister }
    reading: すいほう
    synonyms: [水ぶくれ, 水泡, 水膨れ]
    meaning:
      ja: やけどでできる水ぶくれ。感染を防ぐ覆いになるので破らない。
      en: A bubble of fluid on a burn. It keeps infection out, so it is not broken.
    cite:
      ja: 山形 熱傷手当 ボックス3
      en: Yamagata burns, box 3
    see: [yamagata/burns, kochi/burns]
  - id: hypothermia
    term: { ja: 低体温, en: hypothermia }
    reading: ていたいおん
    meaning:
      ja: 体温が下がりすぎること。広いやけどを冷やしたときや、子どもで起こりやすい。
      en: A body temperature that is too low. Cooling a large burn, or a child, can bring it on.
    cite:
      ja: 山形 熱傷手当 ボックス3・4（語義は一般的な意味）
      en: Yamagata burns, boxes 3 and 4 (general meaning)
    see: [yamagata/burns, kochi/burns]
  - id: trunk
    term: { ja: 体幹, en: trunk }
    reading: たいかん
    synonyms: [胴体, torso]
    meaning:
      ja: 胸、腹、背中など、胴の部分。
      en: The chest, belly and back.
    cite:
      ja: 山形 熱傷手当 ボックス2（語義は一般的な意味）
      en: Yamagata burns, box 2 (general meaning)
    see: [yamagata/burns]
  - id: bites-and-stings
    term: { ja: 刺咬傷, en: bites and stings }
    reading: しこうしょう
    synonyms: [咬傷]
    meaning:
      ja: 虫に刺されたり、ヘビや動物にかまれたりした傷。
      en: Wounds from an insect's sting or a snake's or animal's bite.
    cite:
      ja: 高知 刺咬傷処置要領
      en: Kochi, bites and stings sheet
    see: [kochi/bites]
  # Illness
  - id: anaphylaxis
    term: { ja: アナフィラキシー, en: anaphylaxis }
    reading: あなふぃらきしー
    synonyms: [アナフィラキシーショック]
    meaning:
      ja: ハチや食べ物などがきっかけの、急で重いアレルギー反応。消化器、呼吸器、全身に症状が出る。
      en: A sudden, severe allergic reaction, as to a sting or a food. It shows in the gut, the breathing and the whole body.
    cite:
      ja: 山形 エピペン ボックス1（語義は一般的な意味）
      en: Yamagata EpiPen, box 1 (general meaning)
    see: [yamagata/epipen]
  - id: epipen
    term: { ja: エピペン, en: EpiPen }
    reading: えぴぺん
    synonyms: [アドレナリン自己注射, auto-injector]
    meaning:
      ja: アナフィラキシーに備えて処方される自己注射薬。使うのは本人に処方されたものだけ。
      en: A self-injector prescribed for anaphylaxis. Only the patient's own is used.
    cite:
      ja: 山形 エピペン ボックス2
      en: Yamagata EpiPen, box 2
    see: [yamagata/epipen]
  - id: breathing-difficulty
    term: { ja: 呼吸困難, en: breathing difficulty }
    reading: こきゅうこんなん
    synonyms: [息苦しさ, dyspnea]
    meaning:
      ja: 息が苦しいという症状。緊急性の高い病気で起こる。
      en: The feeling that it is hard to breathe. It is a symptom of urgent conditions.
    cite:
      ja: 北九州 研究3 資料1 ●7
      en: Kitakyushu Study 3, Appendix 1, form 7
    see: [kitakyushu/breathing-difficulty]
  - id: asthma
    term: { ja: 気管支喘息, en: asthma }
    reading: きかんしぜんそく
    synonyms: [喘息, ぜんそく]
    meaning:
      ja: 気道が狭くなり、発作的に息が苦しくなる病気。
      en: A disease in which the airways narrow, causing attacks of breathlessness.
    cite:
      ja: 北九州 研究3 資料1 ●7（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 7 (general meaning)
    see: [kitakyushu/breathing-difficulty]
  - id: hyperventilation
    term: { ja: 過換気症候群, en: hyperventilation syndrome }
    reading: かかんきしょうこうぐん
    synonyms: [過呼吸, かこきゅう]
    meaning:
      ja: 速く深い呼吸が続いて、しびれなどが起こる状態。
      en: Fast, deep breathing that goes on and brings symptoms such as tingling.
    cite:
      ja: 北九州 研究3 資料1 ●11（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 11 (general meaning)
    see: [kitakyushu/breathing-difficulty, kitakyushu/seizure]
  - id: acute-coronary-syndrome
    term: { ja: 急性冠症候群, en: acute coronary syndrome }
    reading: きゅうせいかんしょうこうぐん
    synonyms: [ACS, 心筋梗塞, heart attack]
    meaning:
      ja: 心臓の血管が急に詰まったり狭くなったりする病気の総称。胸の締め付けや、左肩・首・みぞおちの痛みで疑う。
      en: A sudden blockage or narrowing of the heart's arteries. A tight chest, or pain in the left shoulder, neck or upper stomach, suggests it.
    cite:
      ja: 北九州 研究3 資料1 ●5（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 5 (general meaning)
    see: [kitakyushu/chest-pain]
  - id: aortic-dissection
    term: { ja: 急性大動脈解離, en: acute aortic dissection }
    reading: きゅうせいだいどうみゃくかいり
    synonyms: [大動脈解離]
    meaning:
      ja: 大動脈の壁が裂ける病気。裂けるような痛みや、場所の動く痛みで疑う。
      en: A tear in the wall of the aorta. Tearing pain, or pain that moves, suggests it.
    cite:
      ja: 北九州 研究3 資料1 ●4（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 4 (general meaning)
    see: [kitakyushu/back-pain, kitakyushu/chest-pain, kitakyushu/abdominal-pain]
  - id: aortic-aneurysm
    term: { ja: 腹部大動脈瘤, en: abdominal aortic aneurysm }
    reading: ふくぶだいどうみゃくりゅう
    synonyms: [動脈瘤]
    meaning:
      ja: 腹の大動脈がこぶのようにふくらむ病気。高齢の男性が腹痛で気を失いそうなときに疑う。
      en: A bulge in the aorta in the belly. It is suspected when an older man with abdominal pain feels faint.
    cite:
      ja: 北九州 研究3 資料1 ●3（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 3 (general meaning)
    see: [kitakyushu/abdominal-pain, kitakyushu/back-pain]
  - id: pulmonary-embolism
    term: { ja: 肺血栓塞栓症, en: pulmonary embolism }
    reading: はいけっせんそくせんしょう
    synonyms: [肺塞栓, エコノミークラス症候群]
    meaning:
      ja: 血のかたまりが肺の血管に詰まる病気。長く同じ姿勢でいなかったかを聞く。
      en: A blood clot blocking a vessel in the lung. Ask whether the patient stayed in one position for long.
    cite:
      ja: 北九州 研究3 資料1 ●5（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 5 (general meaning)
    see: [kitakyushu/chest-pain]
  - id: pneumothorax
    term: { ja: 自然気胸, en: spontaneous pneumothorax }
    reading: しぜんききょう
    synonyms: [気胸, collapsed lung]
    meaning:
      ja: けががないのに肺から空気がもれて、肺がしぼむ病気。急な息苦しさで疑う。
      en: Air leaks from an uninjured lung and it collapses. Sudden breathlessness suggests it.
    cite:
      ja: 北九州 研究3 資料1 ●5（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 5 (general meaning)
    see: [kitakyushu/chest-pain]
  - id: palpitations
    term: { ja: 動悸, en: palpitations }
    reading: どうき
    meaning:
      ja: 心臓の拍動を、強く、または速く感じること。
      en: Feeling the heart beat hard or fast.
    cite:
      ja: 北九州 研究3 資料1 ●6（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 6 (general meaning)
    see: [kitakyushu/palpitations]
  - id: arrhythmia
    term: { ja: 不整脈, en: arrhythmia }
    reading: ふせいみゃく
    meaning:
      ja: 脈が速すぎる、遅すぎる、または乱れること。
      en: A heartbeat that is too fast, too slow or uneven.
    cite:
      ja: 北九州 研究3 資料1 ●6（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 6 (general meaning)
    see: [kitakyushu/palpitations]
  - id: cold-sweat
    term: { ja: 冷や汗, en: cold sweat }
    reading: ひやあせ
    synonyms: [冷汗, 脂汗]
    meaning:
      ja: 暑くないのに出る汗。動悸の訴えにこれがあれば赤。
      en: Sweat that does not come from heat. With palpitations, it makes the call red.
    cite:
      ja: 北九州 研究3 資料1 ●6（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 6 (general meaning)
    see: [kitakyushu/palpitations, kitakyushu/chest-pain]
  - id: altered-consciousness
    term: { ja: 意識障害, en: altered consciousness }
    reading: いしきしょうがい
    meaning:
      ja: 反応がない、変なことを言う、様子がいつもと違うなどの状態。脳のほか、心臓、肺、代謝、中毒も原因になる。
      en: Not responding, talking strangely or not being oneself. The cause may be the brain, heart, lungs, metabolism or poisoning.
    cite:
      ja: 北九州 研究3 資料1 ●10
      en: Kitakyushu Study 3, Appendix 1, form 10
    see: [kitakyushu/altered-consciousness]
  - id: fainting
    term: { ja: 失神, en: fainting }
    reading: しっしん
    synonyms: [気絶, syncope]
    meaning:
      ja: 急に意識を失い、まもなく戻ること。
      en: Suddenly losing consciousness and soon regaining it.
    cite:
      ja: 北九州 研究3 §2
      en: Kitakyushu Study 3 §2
    see: [kitakyushu/altered-consciousness]
  - id: hypoglycaemia
    term: { ja: 低血糖, en: low blood sugar }
    reading: ていけっとう
    synonyms: [hypoglycemia, hypoglycaemia]
    meaning:
      ja: 血液中の糖が少なすぎる状態。糖尿病の人の意識障害やけいれんで疑う。
      en: Too little sugar in the blood. It is suspected when someone with diabetes has altered consciousness or a seizure.
    cite:
      ja: 北九州 研究3 資料1 ●10（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 10 (general meaning)
    see: [kitakyushu/altered-consciousness, kitakyushu/seizure]
  - id: stroke
    term: { ja: 脳卒中, en: stroke }
    reading: のうそっちゅう
    synonyms: [脳血管障害]
    meaning:
      ja: 脳の血管が詰まったり破れたりする病気。片側の手足の麻痺やしびれ、しゃべりにくさで疑う。
      en: A blocked or burst blood vessel in the brain. Weakness or numbness on one side, or difficulty speaking, suggests it.
    cite:
      ja: 北九州 研究3 資料1 ●8（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 8 (general meaning)
    see: [kitakyushu/paralysis, kitakyushu/dizziness, kitakyushu/headache]
  - id: subarachnoid-haemorrhage
    term: { ja: くも膜下出血, en: subarachnoid haemorrhage }
    reading: くもまくかしゅっけつ
    synonyms: [SAH]
    meaning:
      ja: 脳を包む膜の下に起こる出血。突然の激しい頭痛で疑う。
      en: Bleeding under a membrane that covers the brain. A sudden, severe headache suggests it.
    cite:
      ja: 北九州 研究3 資料1 ●9（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 9 (general meaning)
    see: [kitakyushu/headache]
  - id: tia
    term: { ja: 一過性脳虚血発作, en: transient ischaemic attack }
    reading: いっかせいのうきょけつほっさ
    synonyms: [TIA]
    meaning:
      ja: 脳の血流が一時的に足りなくなる発作。麻痺が10分ほどで消えても赤とする。
      en: A brief shortage of blood to the brain. Paralysis that clears in about 10 minutes still makes the call red.
    cite:
      ja: 北九州 研究3 資料1 ●13（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 13 (general meaning)
    see: [kitakyushu/paralysis]
  - id: paralysis
    term: { ja: 麻痺, en: paralysis }
    reading: まひ
    synonyms: [片麻痺]
    meaning:
      ja: 手足などが思うように動かせないこと。
      en: Being unable to move a limb or other part as one wishes.
    cite:
      ja: 北九州 研究3 資料1 ●13（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 13 (general meaning)
    see: [kitakyushu/paralysis]
  - id: todds-paralysis
    term: { ja: トッド麻痺, en: Todd's paralysis }
    reading: とっどまひ
    meaning:
      ja: けいれんのあとに出る一時的な麻痺。
      en: Temporary paralysis that follows a seizure.
    cite:
      ja: 北九州 研究3 資料1 ●13（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 13 (general meaning)
    see: [kitakyushu/paralysis]
  - id: dizziness
    term: { ja: めまい, en: dizziness }
    reading: めまい
    synonyms: [眩暈, 目眩, vertigo]
    meaning:
      ja: ぐるぐる回る、ふわふわする、目の前が暗くなるなどの感じ。回らないめまいには特に注意する。
      en: A feeling of spinning, floating or the sight going dark. The kinds that do not spin need particular care.
    cite:
      ja: 北九州 研究3 資料1 ●8
      en: Kitakyushu Study 3, Appendix 1, form 8
    see: [kitakyushu/dizziness]
  - id: seizure
    term: { ja: けいれん, en: seizure }
    reading: けいれん
    synonyms: [痙攣, ひきつけ, convulsion]
    meaning:
      ja: 意思と関係なく、体がガクガク動いたり硬くなったりすること。心停止の直後にも起こる。
      en: Jerking or stiffening that the person cannot control. It also occurs just after the heart stops.
    cite:
      ja: 高知 痙攣プロトコル（語義は一般的な意味）
      en: Kochi, seizure sheet (general meaning)
    see: [kitakyushu/seizure, kochi/seizure]
  - id: febrile-seizure
    term: { ja: 熱性けいれん, en: febrile seizure }
    reading: ねっせいけいれん
    synonyms: [熱性痙攣]
    meaning:
      ja: 子どもが熱を出したときに起こすけいれん。
      en: A seizure in a child who has a fever.
    cite:
      ja: 北九州 研究3 資料1 ●12（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 12 (general meaning)
    see: [kitakyushu/febrile-seizure]
  - id: epilepsy
    term: { ja: てんかん, en: epilepsy }
    reading: てんかん
    synonyms: [癲癇]
    meaning:
      ja: けいれんなどの発作を繰り返す脳の病気。
      en: A brain disorder that causes repeated seizures.
    cite:
      ja: 北九州 研究3 資料1 ●11（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 11 (general meaning)
    see: [kitakyushu/seizure]
  - id: eclampsia
    term: { ja: 子癇, en: eclampsia }
    reading: しかん
    meaning:
      ja: 妊娠に伴って起こるけいれん。妊娠中のけいれんは赤。
      en: Seizures brought on by pregnancy. A seizure in pregnancy makes the call red.
    cite:
      ja: 北九州 研究3 資料1 ●11（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 11 (general meaning)
    see: [kitakyushu/seizure]
  - id: ectopic-pregnancy
    term: { ja: 子宮外妊娠, en: ectopic pregnancy }
    reading: しきゅうがいにんしん
    synonyms: [異所性妊娠]
    meaning:
      ja: 子宮の内側以外で起こる妊娠。女性が腹痛で気を失いそうなときに疑う。
      en: A pregnancy outside the cavity of the womb. It is suspected when a woman with abdominal pain feels faint.
    cite:
      ja: 北九州 研究3 資料1 ●3（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 3 (general meaning)
    see: [kitakyushu/abdominal-pain]
  - id: vomiting-blood
    term: { ja: 吐血, en: vomiting blood }
    reading: とけつ
    synonyms: [hematemesis, haematemesis]
    meaning:
      ja: 食道や胃などから出た血を吐くこと。黒く見えることもある。
      en: Bringing up blood from the gullet or stomach. It may look black.
    cite:
      ja: 北九州 研究3 資料1 ●14（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 14 (general meaning)
    see: [kitakyushu/gi-genital-bleeding]
  - id: rectal-bleeding
    term: { ja: 下血, en: rectal bleeding }
    reading: げけつ
    synonyms: [血便, melena]
    meaning:
      ja: 消化管から出た血が、お尻から出ること。
      en: Passing blood from the gut through the anus.
    cite:
      ja: 北九州 研究3 §2（語義は一般的な意味）
      en: Kitakyushu Study 3 §2 (general meaning)
    see: [kitakyushu/gi-genital-bleeding]
  - id: gi-perforation
    term: { ja: 消化管穿孔, en: gastrointestinal perforation }
    reading: しょうかかんせんこう
    meaning:
      ja: 胃や腸に穴があくこと。吐血や下血に激しい腹痛が伴うときに疑う。
      en: A hole in the stomach or bowel. Severe abdominal pain with bleeding from the gut suggests it.
    cite:
      ja: 北九州 研究3 資料1 ●14（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 14 (general meaning)
    see: [kitakyushu/gi-genital-bleeding]
  - id: nosebleed
    term: { ja: 鼻出血, en: nosebleed }
    reading: びしゅっけつ
    synonyms: [鼻血, はなぢ, epistaxis]
    meaning:
      ja: 鼻血のこと。鼻をつまんで圧迫し、のどに流れた血は吐き出してもらう。
      en: Bleeding from the nose. The nose is pinched, and blood that runs into the throat is spat out.
    cite:
      ja: 北九州 研究3 資料1 ●15
      en: Kitakyushu Study 3, Appendix 1, form 15
    see: [kitakyushu/nosebleed]
  - id: anticoagulant
    term: { ja: 抗凝固剤, en: anticoagulant }
    reading: こうぎょうこざい
    synonyms: [抗凝固薬, blood thinner]
    meaning:
      ja: 血を固まりにくくする薬。鼻血の通報では、飲んでいるかを聞く。
      en: A medicine that slows clotting. On a nosebleed call, ask whether the patient takes one.
    cite:
      ja: 北九州 研究3 資料1 ●15（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 15 (general meaning)
    see: [kitakyushu/nosebleed]
  - id: heat-illness
    term: { ja: 熱中症, en: heat illness }
    reading: ねっちゅうしょう
    synonyms: [熱射病, 日射病, heatstroke]
    meaning:
      ja: 暑さで起こる体の不調。涼しい場所に移し、体を冷やしてもらう。
      en: Illness caused by heat. The patient is moved somewhere cool and cooled down.
    cite:
      ja: 北九州 研究3 資料1 ●17（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 17 (general meaning)
    see: [kitakyushu/heat-illness]
  - id: poisoning
    term: { ja: 中毒, en: poisoning }
    reading: ちゅうどく
    meaning:
      ja: 薬、化学物質、ガスなどが体に入って害が出ること。
      en: Harm from a medicine, chemical or gas that has entered the body.
    cite:
      ja: 高知 中毒・誤飲（語義は一般的な意味）
      en: Kochi, poisoning sheet (general meaning)
    see: [kitakyushu/poisoning, kochi/poisoning]
  - id: accidental-ingestion
    term: { ja: 誤飲, en: accidental swallowing }
    reading: ごいん
    meaning:
      ja: 飲んではいけない物を誤って飲み込むこと。無理に吐かせない。
      en: Swallowing something harmful by mistake. The patient is not made to vomit.
    cite:
      ja: 高知 中毒・誤飲（語義は一般的な意味）
      en: Kochi, poisoning sheet (general meaning)
    see: [kochi/poisoning]
  - id: carbon-monoxide
    term: { ja: 一酸化炭素中毒, en: carbon monoxide poisoning }
    reading: いっさんかたんそちゅうどく
    synonyms: [CO中毒]
    meaning:
      ja: 不完全燃焼で出るガスによる中毒。意識障害では、閉めきった部屋でストーブを使っていなかったかを聞く。
      en: Poisoning by a gas from incomplete burning. With altered consciousness, ask about a heater in a closed room.
    cite:
      ja: 北九州 研究3 資料1 ●10（語義は一般的な意味）
      en: Kitakyushu Study 3, Appendix 1, form 10 (general meaning)
    see: [kitakyushu/altered-consciousness, kochi/poisoning]
  - id: left-side
    term: { ja: 左側臥位, en: lying on the left side }
    reading: ひだりそくがい
    synonyms: [側臥位]
    meaning:
      ja: 体の左側を下にして横になる姿勢。
      en: Lying down with the left side underneath.
    cite:
      ja: 高知 中毒・誤飲（語義は一般的な意味）
      en: Kochi, poisoning sheet (general meaning)
    see: [kochi/poisoning]
  # Mass casualties
  - id: mass-casualty
    term: { ja: 集団災害, en: mass-casualty incident }
    reading: しゅうだんさいがい
    synonyms: [多数傷病者, MCI]
    meaning:
      ja: 短時間に一か所で多くの傷病者が出て、通常の出場では対応できない災害。
      en: An incident with so many patients in one place and a short time that the usual response cannot cope.
    cite:
      ja: 大曲仙北 第1条
      en: Omagari-Senboku, Article 1
    see: [omagari-senboku/mass-casualty]
  - id: triage
    term: { ja: トリアージ, en: triage }
    reading: とりあーじ
    meaning:
      ja: 多くの傷病者に、処置と搬送の優先順位をつけること。
      en: Sorting many patients into an order for treatment and transport.
    cite:
      ja: 大曲仙北 第3条
      en: Omagari-Senboku, Article 3
    see: [omagari-senboku/start-triage, omagari-senboku/pat-triage]
  - id: triage-tag
    term: { ja: トリアージタッグ, en: triage tag }
    reading: とりあーじたっぐ
    synonyms: [トリアージタグ, 傷病者伝票]
    meaning:
      ja: 傷病者ごとに作る伝票。搬送の順位を赤、黄、緑、黒の色で示す。
      en: "A slip made out for each patient. Its colour gives the order of transport: red, yellow, green, black."
    cite:
      ja: 大曲仙北 第3条、第11条
      en: Omagari-Senboku, Articles 3 and 11
    see: [omagari-senboku/start-triage]
  - id: start
    term: { ja: START変法, en: modified START }
    reading: すたーとへんぽう
    synonyms: [一次トリアージ, START法, primary triage]
    meaning:
      ja: 一次トリアージの方法。歩行、呼吸、脈、指示に従えるかで分ける。
      en: The method of primary triage. It sorts by walking, breathing, pulse and obeying commands.
    cite:
      ja: 大曲仙北 図1
      en: Omagari-Senboku, Figure 1
    see: [omagari-senboku/start-triage]
  - id: pat
    term: { ja: PAT, en: PAT }
    reading: ぱっと
    synonyms: [二次トリアージ, 生理学的解剖学的評価法, secondary triage]
    meaning:
      ja: 二次トリアージの方法。生理学的評価、解剖学的評価、受傷機転の順に見る。
      en: "The method of secondary triage: physiology, then anatomy, then the mechanism of injury."
    cite:
      ja: 大曲仙北 表4
      en: Omagari-Senboku, Table 4
    see: [omagari-senboku/pat-triage]
  - id: obeying-commands
    term: { ja: 従命反応, en: obeying commands }
    reading: じゅうめいはんのう
    synonyms: [従命]
    meaning:
      ja: 簡単な指示のとおりに動けること。
      en: Being able to do as simply told.
    cite:
      ja: 大曲仙北 図1（語義は一般的な意味）
      en: Omagari-Senboku, Figure 1 (general meaning)
    see: [omagari-senboku/start-triage]
  - id: radial-artery
    term: { ja: 橈骨動脈, en: radial artery }
    reading: とうこつどうみゃく
    meaning:
      ja: 手首の親指側を通る動脈。一次トリアージでは、ここで脈を見る。
      en: The artery on the thumb side of the wrist, where primary triage feels for a pulse.
    cite:
      ja: 大曲仙北 図1（語義は一般的な意味）
      en: Omagari-Senboku, Figure 1 (general meaning)
    see: [omagari-senboku/start-triage]
  - id: jcs
    term: { ja: JCS, en: Japan Coma Scale }
    reading: じぇーしーえす
    synonyms: [ジャパン・コーマ・スケール]
    meaning:
      ja: 意識障害の程度を表す尺度。桁が増えるほど重い。
      en: A scale of altered consciousness. More digits mean a worse state.
    cite:
      ja: 大曲仙北 表4（語義は一般的な意味）
      en: Omagari-Senboku, Table 4 (general meaning)
    see: [omagari-senboku/pat-triage]
  - id: oxygen-saturation
    term: { ja: 酸素飽和度, en: oxygen saturation }
    reading: さんそほうわど
    synonyms: [SpO2, サチュレーション]
    meaning:
      ja: 血液がどれだけ酸素を運んでいるかを示す割合。
      en: A percentage that shows how much oxygen the blood is carrying.
    cite:
      ja: 大曲仙北 表4（語義は一般的な意味）
      en: Omagari-Senboku, Table 4 (general meaning)
    see: [omagari-senboku/pat-triage, kitakyushu/breathing-difficulty]
  - id: flail-chest
    term: { ja: フレイルチェスト, en: flail chest }
    reading: ふれいるちぇすと
    synonyms: [胸郭動揺]
    meaning:
      ja: 肋骨が何本も折れ、胸の一部が呼吸と逆に動く状態。二次トリアージでは赤。
      en: Several ribs are broken, so that part of the chest moves against the breath. It is red in secondary triage.
    cite:
      ja: 大曲仙北 表4（語義は一般的な意味）
      en: Omagari-Senboku, Table 4 (general meaning)
    see: [omagari-senboku/pat-triage]
  - id: command-post
    term: { ja: 現場指揮本部, en: command post }
    reading: げんばしきほんぶ
    synonyms: [指揮本部]
    meaning:
      ja: 集団災害の現場で指揮をとる拠点。指揮隊が着いたら、すぐに設ける。
      en: Where a mass-casualty scene is directed from. It is set up as soon as the command unit arrives.
    cite:
      ja: 大曲仙北 第8条
      en: Omagari-Senboku, Article 8
    see: [omagari-senboku/mass-casualty]
  - id: aid-station
    term: { ja: 現場救護所, en: aid station }
    reading: げんばきゅうごしょ
    synonyms: [救護所]
    meaning:
      ja: 現場の近くで、二次トリアージと最小限の救命処置をする場所。
      en: A place near the scene for secondary triage and the least treatment needed to save life.
    cite:
      ja: 大曲仙北 第9条
      en: Omagari-Senboku, Article 9
    see: [omagari-senboku/mass-casualty]
  - id: triage-post
    term: { ja: トリアージポスト, en: triage post }
    reading: とりあーじぽすと
    meaning:
      ja: 一次トリアージをする場所。救護所へ運びやすい位置に置く。
      en: Where primary triage is done, placed so that patients are easily moved to the aid station.
    cite:
      ja: 大曲仙北 第10条
      en: Omagari-Senboku, Article 10
    see: [omagari-senboku/start-triage]
  - id: dmat
    term: { ja: DMAT, en: DMAT }
    reading: でぃーまっと
    synonyms: [災害派遣医療チーム, disaster medical assistance team]
    meaning:
      ja: 災害の現場に派遣される、医師や看護師などの医療チーム。
      en: A team of doctors, nurses and others that is sent to a disaster.
    cite:
      ja: 大曲仙北 第7条（語義は一般的な意味）
      en: Omagari-Senboku, Article 7 (general meaning)
    see: [omagari-senboku/mass-casualty]
