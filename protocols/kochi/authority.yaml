format: 1
name:
  ja: 高知県
  en: Kochi
issuer:
  ja: 高知県救急医療協議会 メディカルコントロール専門委員会
  en: Kochi Prefecture Emergency Medical Council, Medical Control Committee
document:
  ja: 消防機関の通信指令員が行う口頭指導に関する実施基準
  en: Standard for Telephone Instruction by Fire Service Dispatchers
edition:
  ja: 2023年12月6日施行
  en: In force 2023-12-06
summary:
  ja: 高知県内の消防機関に共通する口頭指導の基準と、応急手当ごとの手順。原典の図は矢印が読み取れないため、分岐は意味から復元している。
  en: The standard that Kochi's fire services share for telephone instruction, with a sheet for each kind of first aid. The arrows of the source's charts are lost, so branches are reconstructed from their meaning.
order: [cpr, aed, choking, bleeding, burns, amputation, seizure, bites, poisoning, cpr-covid]
