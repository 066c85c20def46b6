format: 1
order: 20
title:
  ja: 心停止に気づく
  en: Recognising cardiac arrest
summary:
  ja: 「息はしています」という答えの中から、死戦期呼吸を聞き分けます。
  en: Hear agonal breathing when the caller says "they are breathing".
read: [guides/agonal-breathing, guides/missed-arrests, guides/pa-dispatch]
protocols: [kitakyushu/intake, yamagata/intake, yamagata/cpr, kochi/cpr]
drills: [breathing]
length: 8
pass-mark: 100
