# Translated by a language model.
title: Projekce obyvatelstva
description: >-
  Kolik lidí bude žít v Česku a jak budou staří? Publikované projekce obyvatelstva, vzdělání a škol jsou zde znovu
  vypočteny z uvedených předpokladů a porovnány s publikovanými výsledky.
footer:
  - Nezávislý přepočet. Není publikací Českého statistického úřadu ani autorů, z jejichž prací vychází.
  - České texty přeložil jazykový model.
licence: >-
  Texty tohoto webu a výsledky pro něj vypočtené jsou pod licencí MIT. Údaje převzaté z publikací a oficiálních zdrojů
  patří jejich vydavatelům; při použití je citujte.
words:
  "Czechia, projection of 2023": Česko, projekce z roku 2023
  "The Czech Statistical Office's projection for 2023–2100, calculated again from its published assumptions.":
    Projekce Českého statistického úřadu na roky 2023–2100, znovu vypočtená z jeho publikovaných předpokladů.
  Medium: Střední
  Low: Nízká
  High: Vysoká
  "The development that the office held most likely.": Vývoj, který úřad považoval za nejpravděpodobnější.
  "Low fertility, short lives and little migration.": Nízká plodnost, kratší život a slabá migrace.
  "High fertility, long lives and much migration.": Vysoká plodnost, delší život a silná migrace.
  "The split of Czech births by order after 2011 is estimated, in a way that was chosen with the published shares of childless women in view.":
    Rozdělení narozených podle pořadí po roce 2011 je odhadnuto způsobem zvoleným s ohledem na publikované podíly bezdětných žen.
  "The age pattern of mortality is that of 2015–2019, improved as in the 2018 projection and scaled to the published life expectancies.":
    Věkový profil úmrtnosti vychází z let 2015–2019, zlepšuje se jako v projekci z roku 2018 a je přizpůsoben publikovaným nadějím dožití.
  "The ages of migrants in the 2023 projection are calibrated on the office's published populations.":
    Věk migrantů v projekci z roku 2023 je kalibrován na počty obyvatel publikované úřadem.
  "Some of the observed deaths and net migration from 2021 on are rounded.":
    Některé údaje o zemřelých a saldu migrace od roku 2021 jsou zaokrouhlené.
