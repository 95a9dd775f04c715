# Model-written translations of the texts of ../venezuela-2016.yaml, but for those in shared.yaml.
# Each `text` must match the scenario's, word for word.
- text: Venezuela (CARIBE WAVE 16, Puerto Rico and the Virgin Islands)
  es: Venezuela (CARIBE WAVE 16, Puerto Rico e Islas Vírgenes)
  fr: Venezuela (CARIBE WAVE 16, Porto Rico et îles Vierges)
- text: >-
    A magnitude 8.4 earthquake north of Venezuela puts Puerto Rico and the Virgin Islands under a warning, 76 minutes
    before the first wave. Each group is an emergency office that receives the level and passes it on, through
    thirteen bulletins from warning to advisory to cancellation.
  es: >-
    Un terremoto de magnitud 8,4 al norte de Venezuela pone a Puerto Rico y las Islas Vírgenes bajo aviso, 76 minutos
    antes de la primera ola. Cada grupo es una oficina de emergencias que recibe el nivel y lo retransmite, en trece
    boletines que van del aviso a la advertencia y la cancelación.
  fr: >-
    Un séisme de magnitude 8,4 au nord du Venezuela place Porto Rico et les îles Vierges en alerte, 76 minutes avant
    la première vague. Chaque groupe est un bureau des urgences qui reçoit le niveau et le relaie, en treize
    bulletins, de l’alerte à l’avis puis à l’annulation.
- text: Pass the warning down to municipalities, sirens and the public before the first wave.
  es: Retransmitir el aviso a los municipios, las sirenas y la población antes de la primera ola.
  fr: Relayer l’alerte aux communes, aux sirènes et à la population avant la première vague.
- text: Keep people out of the evacuation zone for as long as the warning lasts.
  es: Mantener a la gente fuera de la zona de evacuación mientras dure el aviso.
  fr: Tenir la population hors de la zone d’évacuation tant que dure l’alerte.
- text: Explain the steps from warning to advisory, cancellation and all clear.
  es: Explicar los pasos del aviso a la advertencia, la cancelación y el fin del peligro.
  fr: Expliquer le passage de l’alerte à l’avis, à l’annulation et à la fin du danger.
- text: >-
    Figures are from the Puerto Rico Seismic Network's response guide for CARIBE WAVE 2016 (table 1, annexes B and C).
    The misprinted times of bulletins 8 and 9 and of the Lameshur Bay reading are corrected, and observed heights are
    also converted to metres. The wording and the reserve injects are this project's own.
  es: >-
    Las cifras proceden de la guía de respuesta de la Red Sísmica de Puerto Rico para CARIBE WAVE 2016 (tabla 1,
    anexos B y C). Se corrigen las horas mal impresas de los boletines 8 y 9 y de la lectura de Lameshur Bay, y las
    alturas observadas se dan también en metros. La redacción y los inyectos de reserva son de este proyecto.
  fr: >-
    Les chiffres viennent du guide de réponse du Réseau sismique de Porto Rico pour CARIBE WAVE 2016 (tableau 1,
    annexes B et C). Les heures mal imprimées des bulletins 8 et 9 et du relevé de Lameshur Bay sont corrigées, et les
    hauteurs observées sont aussi converties en mètres. Les textes et les injects de réserve sont propres à ce projet.
- text: Bulletin 1, warning
  es: Boletín 1, aviso
  fr: Bulletin 1, alerte
- text: |-
    A great earthquake struck north of Venezuela at {OT}. In San Juan it was barely felt, at intensity II.

    The Pacific Tsunami Warning Center has put Puerto Rico and the Virgin Islands under a warning. There are arrival times, but no heights yet.
  es: |-
    Un gran terremoto ocurrió al norte de Venezuela a las {OT}. En San Juan apenas se sintió, con intensidad II.

    El Centro de Alerta de Tsunamis del Pacífico ha puesto a Puerto Rico y las Islas Vírgenes bajo aviso. Hay horas de llegada, pero aún no hay alturas.
  fr: |-
    Un très fort séisme s’est produit au nord du Venezuela à {OT}. À San Juan, il a été à peine ressenti, à l’intensité II.

    Le Centre d’alerte aux tsunamis du Pacifique a placé Porto Rico et les îles Vierges en alerte. Il y a des heures d’arrivée, mais pas encore de hauteurs.
- text: >-
    Leave the evacuation zone now for high ground. Follow your emergency officials, and never go to watch the waves.
  es: >-
    Salga ahora de la zona de evacuación hacia un lugar alto. Siga las instrucciones de las autoridades de emergencia
    y nunca vaya a ver las olas.
  fr: >-
    Quittez immédiatement la zone d’évacuation pour gagner les hauteurs. Suivez les consignes des autorités et n’allez
    jamais regarder les vagues.
- text: Word the announcement that goes with the sirens.
  es: Redacte el anuncio que acompaña a las sirenas.
  fr: Rédigez l’annonce qui accompagne les sirènes.
- text: This is an exercise. Tsunami warning. Leave the evacuation zone now and walk to high ground.
  es: Esto es un ejercicio. Aviso de tsunami. Salga ahora de la zona de evacuación y camine hacia un lugar alto.
  fr: >-
    Ceci est un exercice. Alerte tsunami. Quittez immédiatement la zone d’évacuation et gagnez les hauteurs à pied.
- text: Relay the warning to every office below yours, sound the sirens and start the evacuation.
  es: >-
    Retransmitir el aviso a todas las oficinas que dependen de la suya, activar las sirenas e iniciar la evacuación.
  fr: Relayer l’alerte à tous les bureaux qui dépendent du vôtre, déclencher les sirènes et commencer l’évacuation.
- text: >-
    Offices pass this level on; they do not choose it. The first wave is due in Puerto Rico at {OT+81}, in the US
    Virgin Islands at {OT+85} and in the British Virgin Islands at {OT+122}. Local time is four hours behind UTC. In
    Spanish a warning is "aviso", never "advertencia". Have groups issue a product, since that sets their lead time.
  es: >-
    Las oficinas retransmiten este nivel; no lo eligen. La primera ola se espera en Puerto Rico a las {OT+81}, en las
    Islas Vírgenes de EE. UU. a las {OT+85} y en las Islas Vírgenes Británicas a las {OT+122}. La hora local va cuatro
    horas por detrás de UTC. El “warning” inglés es “aviso”, nunca “advertencia”. Pida a los grupos que emitan un
    producto, pues eso fija su tiempo de anticipación.
  fr: >-
    Les bureaux relaient ce niveau ; ils ne le choisissent pas. La première vague est attendue à Porto Rico à {OT+81},
    aux îles Vierges américaines à {OT+85} et aux îles Vierges britanniques à {OT+122}. L’heure locale a quatre heures
    de retard sur UTC. En espagnol, l’alerte se dit « aviso », jamais « advertencia ». Faites émettre un produit aux
    groupes, car c’est lui qui fixe leur temps d’avance.
- text: Bulletin 2, forecast heights
  es: Boletín 2, alturas pronosticadas
  fr: Bulletin 2, hauteurs prévues
- text: >-
    The warning stands. The bulletin now forecasts the highest wave at each place, and how long the waves may
    last.
  es: >-
    El aviso sigue vigente. El boletín pronostica ahora la ola más alta en cada lugar y cuánto pueden durar
    las olas.
  fr: >-
    L’alerte est maintenue. Le bulletin prévoit maintenant la plus haute vague en chaque lieu et la durée
    possible des vagues.
- text: What is the highest wave forecast for your territory?
  es: ¿Cuál es la ola más alta pronosticada para su territorio?
  fr: Quelle est la plus haute vague prévue sur votre territoire ?
- text: Counting from the time of this bulletin, how long until the first wave reaches your territory?
  es: Contando desde la hora de este boletín, ¿cuánto falta para que la primera ola llegue a su territorio?
  fr: À compter de l’heure de ce bulletin, dans combien de temps la première vague atteint-elle votre territoire ?
- text: Who cannot get out in that time without help, and who is helping them?
  es: ¿Quiénes no pueden salir en ese tiempo sin ayuda, y quién los ayuda?
  fr: Qui ne peut pas partir à temps sans aide, et qui l’aide ?
- text: Care homes and two schools near the shore. Municipal buses and the fire service are on their way.
  es: Los hogares de ancianos y dos escuelas cerca de la costa. Van en camino autobuses municipales y los bomberos.
  fr: Les maisons de retraite et deux écoles proches du rivage. Les bus municipaux et les pompiers sont en route.
- text: Carry on evacuating every coast, and plan for waves that last twelve hours.
  es: Seguir evacuando todas las costas y prever olas durante doce horas.
  fr: Poursuivre l’évacuation de toutes les côtes et prévoir des vagues pendant douze heures.
- text: >-
    The highest forecasts are 4.7 ft (1.43 m) in Puerto Rico, 5.6 ft (1.71 m) in the US Virgin Islands and 3.1 ft
    (0.94 m) in the British Virgin Islands. Watch for feet read as metres. The warning also covers places forecast
    below one foot.
  es: >-
    Los pronósticos más altos son 4,7 pies (1,43 m) en Puerto Rico, 5,6 pies (1,71 m) en las Islas Vírgenes de EE. UU.
    y 3,1 pies (0,94 m) en las Islas Vírgenes Británicas. Cuide que no se lean los pies como metros. El aviso también
    cubre los lugares con un pronóstico inferior a un pie.
  fr: >-
    Les prévisions les plus hautes sont de 4,7 pieds (1,43 m) à Porto Rico, 5,6 pieds (1,71 m) aux îles Vierges
    américaines et 3,1 pieds (0,94 m) aux îles Vierges britanniques. Attention aux pieds lus comme des mètres.
    L’alerte couvre aussi les lieux où moins d’un pied est prévu.
- text: The warning and the forecast are unchanged.
  es: El aviso y el pronóstico no cambian.
  fr: L’alerte et la prévision sont inchangées.
- text: Log and relay the bulletin, and chase any office that has not answered.
  es: Registrar y retransmitir el boletín, e insistir con las oficinas que no hayan respondido.
  fr: Consigner et relayer le bulletin, et relancer tout bureau qui n’a pas répondu.
- text: Ask which offices have not yet confirmed the warning.
  es: Pregunte qué oficinas aún no han confirmado el aviso.
  fr: Demandez quels bureaux n’ont pas encore confirmé l’alerte.
- text: Bulletin 4, the first wave is close
  es: Boletín 4, la primera ola está cerca
  fr: Bulletin 4, la première vague approche
- text: >-
    The warning and the forecast are unchanged. Some police and fire crews are still in the evacuation zone, knocking
    on doors.
  es: >-
    El aviso y el pronóstico no cambian. Algunas brigadas de policía y bomberos siguen en la zona de evacuación,
    tocando puertas.
  fr: >-
    L’alerte et la prévision sont inchangées. Des équipes de police et de pompiers font encore du porte-à-porte dans
    la zone d’évacuation.
- text: When do your own crews leave the zone, and how do you know that they have?
  es: ¿Cuándo salen de la zona sus brigadas, y cómo sabe que han salido?
  fr: Quand vos équipes quittent-elles la zone, et comment savez-vous qu’elles l’ont fait ?
- text: Ten minutes before the wave is due. Each crew reports by radio from its assembly point.
  es: Diez minutos antes de la hora de la ola. Cada brigada informa por radio desde su punto de encuentro.
  fr: Dix minutes avant l’heure de la vague. Chaque équipe rend compte par radio depuis son point de rassemblement.
- text: Withdraw all responders before the wave is due, and close the roads into the zone.
  es: Retirar a todo el personal de respuesta antes de la hora de la ola y cerrar los accesos a la zona.
  fr: Retirer tous les intervenants avant l’heure de la vague et fermer les routes d’accès à la zone.
- text: Peñuelas, Ponce and Magueyes Island have one minute. Ask when responders were told to pull out.
  es: Peñuelas, Ponce e Isla Magueyes tienen un minuto. Pregunte cuándo se ordenó salir al personal de respuesta.
  fr: >-
    Peñuelas, Ponce et l’île Magueyes ont une minute. Demandez quand les intervenants ont reçu l’ordre de se retirer.
- text: Bulletin 5, waves observed
  es: Boletín 5, olas observadas
  fr: Bulletin 5, vagues observées
- text: >-
    Eight gauges have recorded the tsunami. The highest readings are 8.5 ft (2.6 m) at Yabucoa and 7.9 ft (2.4 m) at Limetree. The
    warning stands.
  es: >-
    Ocho mareógrafos han registrado el tsunami. Las lecturas más altas son 8,5 pies (2,6 m) en Yabucoa y 7,9 pies (2,4 m) en Limetree.
    El aviso sigue vigente.
  fr: >-
    Huit marégraphes ont enregistré le tsunami. Les relevés les plus hauts sont de 8,5 pieds (2,6 m) à Yabucoa et 7,9 pieds (2,4 m) à
    Limetree. L’alerte est maintenue.
- text: Going by the forecast times, has the first wave reached your territory?
  es: Según las horas pronosticadas, ¿ha llegado la primera ola a su territorio?
  fr: D’après les heures prévues, la première vague a-t-elle atteint votre territoire ?
- text: Did you pass on the warning before the first wave was due?
  es: ¿Retransmitió el aviso antes de la hora prevista de la primera ola?
  fr: Avez-vous relayé l’alerte avant l’heure prévue de la première vague ?
- text: Compare these readings with the forecast. What do you tell places that were forecast small waves?
  es: Compare estas lecturas con el pronóstico. ¿Qué dice a los lugares con pronóstico de olas pequeñas?
  fr: Comparez ces relevés à la prévision. Que dites-vous aux lieux où de petites vagues étaient prévues ?
- text: Several readings are far above the forecast. Stay out of the zone, whatever your forecast was.
  es: Varias lecturas superan con mucho el pronóstico. No entren en la zona, sea cual sea su pronóstico.
  fr: Plusieurs relevés dépassent de loin la prévision. Restez hors de la zone, quelle qu’ait été votre prévision.
- text: Confirm the tsunami to the public, and keep everyone out, also where no wave has come yet.
  es: Confirmar el tsunami a la población y mantener a todos fuera, también donde aún no ha llegado ninguna ola.
  fr: >-
    Confirmer le tsunami à la population et tenir tout le monde à l’écart, même là où aucune vague n’est encore
    arrivée.
- text: >-
    Yabucoa was forecast at up to 4.6 ft, and Vieques, which read 5.6 ft, at below one foot. The bulletin no longer
    lists arrivals, but San Juan ({OT+117}) and the British Virgin Islands ({OT+122}) have yet to be reached.
  es: >-
    Para Yabucoa se pronosticaban hasta 4,6 pies, y para Vieques, que marcó 5,6 pies, menos de un pie. El boletín ya
    no enumera llegadas, pero la ola aún no ha llegado a San Juan ({OT+117}) ni a las Islas Vírgenes Británicas
    ({OT+122}).
  fr: >-
    On prévoyait jusqu’à 4,6 pieds à Yabucoa, et moins d’un pied à Vieques, qui a relevé 5,6 pieds. Le bulletin ne
    donne plus d’arrivées, mais San Juan ({OT+117}) et les îles Vierges britanniques ({OT+122}) ne sont pas encore
    atteints.
- text: Bulletin 6, the north coast
  es: Boletín 6, la costa norte
  fr: Bulletin 6, la côte nord
- text: Arecibo and San Juan have recorded waves of about a foot and a half. The warning stands.
  es: Arecibo y San Juan han registrado olas de cerca de pie y medio. El aviso sigue vigente.
  fr: Arecibo et San Juan ont enregistré des vagues d’environ un pied et demi. L’alerte est maintenue.
- text: Log and relay the bulletin, and repeat the instruction to stay away.
  es: Registrar y retransmitir el boletín, y repetir la instrucción de no acercarse.
  fr: Consigner et relayer le bulletin, et répéter la consigne de rester à l’écart.
- text: Small readings on the north coast do not lift the warning there.
  es: Las lecturas bajas en la costa norte no levantan allí el aviso.
  fr: De faibles relevés sur la côte nord n’y lèvent pas l’alerte.
- text: Bulletin 7, Saint John
  es: Boletín 7, Saint John
  fr: Bulletin 7, Saint John
- text: |-
    Lameshur Bay on Saint John recorded 6.7 ft (2.0 m) at {OT+141}. The warning stands.

    People have been at the assembly points for over two hours, and some are starting to walk home.
  es: |-
    Lameshur Bay, en Saint John, registró 6,7 pies (2,0 m) a las {OT+141}. El aviso sigue vigente.

    La gente lleva más de dos horas en los puntos de encuentro, y algunos empiezan a volver a casa a pie.
  fr: |-
    Lameshur Bay, à Saint John, a enregistré 6,7 pieds (2,0 m) à {OT+141}. L’alerte est maintenue.

    Les gens sont aux points de rassemblement depuis plus de deux heures, et certains commencent à rentrer à pied.
- text: How do you keep people from going back?
  es: ¿Cómo evita que la gente regrese?
  fr: Comment empêchez-vous les gens de rentrer ?
- text: Police hold the roads, and we bring water and read out each bulletin at the assembly points.
  es: La policía controla las carreteras, y llevamos agua y leemos cada boletín en los puntos de encuentro.
  fr: La police tient les routes ; nous apportons de l’eau et lisons chaque bulletin aux points de rassemblement.
- text: Keep the zone closed, and get water, shade and news to the assembly points.
  es: Mantener cerrada la zona y llevar agua, sombra y noticias a los puntos de encuentro.
  fr: Garder la zone fermée et apporter eau, ombre et nouvelles aux points de rassemblement.
- text: The reading is more than twice the forecast. No gauge in the British Virgin Islands has reported.
  es: La lectura es más del doble del pronóstico. Ningún mareógrafo de las Islas Vírgenes Británicas ha informado.
  fr: >-
    Le relevé fait plus du double de la prévision. Aucun marégraphe des îles Vierges britanniques n’a transmis de
    relevé.
- text: Bulletin 8, no change
  es: Boletín 8, sin cambios
  fr: Bulletin 8, sans changement
- text: Bulletin 9, no change
  es: Boletín 9, sin cambios
  fr: Bulletin 9, sans changement
- text: Bulletin 10, advisory
  es: Boletín 10, advertencia
  fr: Bulletin 10, avis
- text: >-
    The warning has been lowered to an advisory. Strong currents are still a danger in the water, on beaches and in
    harbours.
  es: >-
    El aviso se ha rebajado a advertencia. Las corrientes fuertes siguen siendo un peligro en el agua, las playas y
    los puertos.
  fr: >-
    L’alerte est ramenée au niveau avis. De forts courants restent dangereux dans l’eau, sur les plages et dans les
    ports.
- text: >-
    Keep out of the water and away from beaches, harbours and marinas. Wide flooding is unlikely. Go back only when
    local officials say so.
  es: >-
    Manténgase fuera del agua y lejos de playas, puertos y marinas. Es poco probable una inundación extensa. Regrese
    solo cuando lo indiquen las autoridades locales.
  fr: >-
    Restez hors de l’eau et loin des plages, des ports et des marinas. Une inondation étendue est peu probable. Ne
    rentrez que lorsque les autorités locales le disent.
- text: Do you sound the sirens for it?
  es: ¿Activa las sirenas para este nivel?
  fr: Déclenchez-vous les sirènes pour ce niveau ?
- text: What changes for evacuees, and for people with boats?
  es: ¿Qué cambia para los evacuados y para quienes tienen embarcaciones?
  fr: Qu’est-ce qui change pour les évacués, et pour ceux qui ont un bateau ?
- text: Evacuees wait until we have checked their streets. Beaches, harbours and marinas stay closed.
  es: Los evacuados esperan a que revisemos sus calles. Playas, puertos y marinas siguen cerrados.
  fr: Les évacués attendent que nous ayons inspecté leurs rues. Plages, ports et marinas restent fermés.
- text: Relay the advisory, keep beaches and harbours closed, and say plainly what evacuees should do.
  es: >-
    Retransmitir la advertencia, mantener cerrados playas y puertos, y decir claramente qué deben hacer los evacuados.
  fr: Relayer l’avis, garder plages et ports fermés, et dire clairement ce que doivent faire les évacués.
- text: >-
    In Spanish this level is "advertencia". It does not send evacuees home: local officials decide that. Under an
    advisory each municipality chooses whether to use its sirens.
  es: >-
    Este nivel es “advertencia”, el “advisory” inglés. No devuelve a los evacuados a casa: eso lo deciden las
    autoridades locales. Bajo una advertencia, cada municipio decide si usa sus sirenas.
  fr: >-
    En espagnol, ce niveau se dit « advertencia ». Il ne renvoie pas les évacués chez eux : les autorités locales en
    décident. Sous un avis, chaque commune choisit d’utiliser ou non ses sirènes.
- text: The advisory stands, with no new readings.
  es: La advertencia sigue vigente, sin nuevas lecturas.
  fr: L’avis est maintenu, sans nouveau relevé.
- text: Log and relay the bulletin, and prepare teams to inspect the coast.
  es: Registrar y retransmitir el boletín, y preparar equipos para inspeccionar la costa.
  fr: Consigner et relayer le bulletin, et préparer des équipes pour inspecter la côte.
- text: Bulletin 13, cancellation
  es: Boletín 13, cancelación
  fr: Bulletin 13, annulation
- text: The advisory is cancelled. Evacuees are asking whether they can go home, and the ports want to reopen.
  es: Se cancela la advertencia. Los evacuados preguntan si pueden volver a casa, y los puertos quieren reabrir.
  fr: L’avis est annulé. Les évacués demandent s’ils peuvent rentrer, et les ports veulent rouvrir.
- text: Which link in your chain was slowest, and how would you fix it?
  es: ¿Qué eslabón de su cadena fue el más lento, y cómo lo arreglaría?
  fr: Quel maillon de votre chaîne a été le plus lent, et comment y remédier ?
- text: Ringing the municipalities one by one. We would call them all at once by radio.
  es: Llamar a los municipios uno por uno. Los llamaríamos a todos a la vez por radio.
  fr: Appeler les communes une à une. Nous les appellerions toutes à la fois par radio.
- text: Relay the cancellation, inspect the coast, and give the all clear place by place.
  es: Retransmitir la cancelación, inspeccionar la costa y declarar el fin del peligro lugar por lugar.
  fr: Relayer l’annulation, inspecter la côte et déclarer la fin du danger lieu par lieu.
- text: >-
    A cancellation is not an all clear. The scenario is compressed: the forecast was for up to twelve hours of waves,
    and a real alert could last much longer than this one.
  es: >-
    Una cancelación no es el fin del peligro. El escenario está comprimido: se pronosticaban hasta doce horas de olas,
    y una alerta real podría durar mucho más que esta.
  fr: >-
    Une annulation n’est pas la fin du danger. Le scénario est condensé : jusqu’à douze heures de vagues étaient
    prévues, et une vraie mise en alerte pourrait durer bien plus longtemps.
- text: A siren fails
  es: Falla una sirena
  fr: Une sirène en panne
- text: Municipal emergency office
  es: Oficina municipal de emergencias
  fr: Bureau municipal des urgences
- text: >-
    The siren at your busiest beach did not sound. Lifeguards say that people are still in the water, and many are
    visitors.
  es: >-
    La sirena de su playa más concurrida no sonó. Los salvavidas dicen que aún hay gente en el agua, y muchos son
    visitantes.
  fr: >-
    La sirène de votre plage la plus fréquentée n’a pas retenti. Selon les sauveteurs, des gens sont encore dans
    l’eau, dont beaucoup de visiteurs.
- text: How do you clear the beach, and how long will it take?
  es: ¿Cómo desaloja la playa, y cuánto tardará?
  fr: Comment évacuez-vous la plage, et en combien de temps ?
- text: Lifeguards with whistles and a patrol car with a loudspeaker, in about fifteen minutes.
  es: Con salvavidas con silbatos y una patrulla con altavoz, en unos quince minutos.
  fr: Avec des sauveteurs munis de sifflets et une voiture de patrouille à haut-parleur, en quinze minutes environ.
- text: Warn the beach by other means, in Spanish and English, and log the failure.
  es: Alertar a la playa por otros medios, en español e inglés, y registrar la falla.
  fr: Prévenir la plage par d’autres moyens, en espagnol et en anglais, et consigner la panne.
- text: Best sent between bulletins 1 and 4.
  es: Conviene enviarlo entre los boletines 1 y 4.
  fr: À envoyer de préférence entre les bulletins 1 et 4.
- text: Rumour that it is over
  es: Rumor de que ya pasó
  fr: Rumeur que tout est fini
- text: >-
    A screenshot that looks like an official bulletin says that the alert has been cancelled. It is being shared
    widely, and cars are heading back to the coast.
  es: >-
    Una captura de pantalla que parece un boletín oficial dice que la alerta se ha cancelado. Se comparte mucho, y hay
    autos volviendo a la costa.
  fr: >-
    Une capture d’écran aux allures de bulletin officiel affirme que l’alerte est annulée. Elle circule largement, et
    des voitures repartent vers la côte.
- text: How do you check it, and what do you announce?
  es: ¿Cómo lo verifica, y qué anuncia?
  fr: Comment vérifiez-vous, et qu’annoncez-vous ?
- text: We confirm by agency radio that nothing is cancelled, and say so on every channel.
  es: Confirmamos por radio institucional que no se ha cancelado nada, y lo decimos por todos los canales.
  fr: Nous confirmons par radio de service que rien n’est annulé, et le disons sur tous les canaux.
- text: Check with the seismic network on a known channel, deny the rumour and hold the roadblocks.
  es: Consultar a la red sísmica por un canal conocido, desmentir el rumor y mantener los controles de carretera.
  fr: Vérifier auprès du réseau sismique par un canal connu, démentir la rumeur et maintenir les barrages.
- text: Send it before bulletin 13. Ask how an office tells a real bulletin from a false one.
  es: Envíelo antes del boletín 13. Pregunte cómo distingue una oficina un boletín auténtico de uno falso.
  fr: Envoyez-le avant le bulletin 13. Demandez comment un bureau distingue un vrai bulletin d’un faux.
- text: Parents at the school gate
  es: Padres a la puerta de la escuela
  fr: Des parents devant l’école
- text: Head of a coastal school
  es: Dirección de una escuela costera
  fr: Direction d’une école côtière
- text: >-
    "We are walking the children to the assembly point, but parents are driving in to fetch them and blocking the
    route. What should I do?"
  es: >-
    “Llevamos a los niños a pie al punto de encuentro, pero los padres vienen en auto a buscarlos y bloquean la ruta.
    ¿Qué hago?”
  fr: >-
    « Nous conduisons les enfants à pied au point de rassemblement, mais des parents viennent les chercher en voiture
    et bloquent l’itinéraire. Que dois-je faire ? »
- text: What do you tell the school, and the parents?
  es: ¿Qué dice a la escuela y a los padres?
  fr: Que dites-vous à l’école, et aux parents ?
- text: Keep walking. We are announcing that children will be handed over only at the assembly point.
  es: Sigan caminando. Estamos anunciando que los niños solo se entregarán en el punto de encuentro.
  fr: Continuez à marcher. Nous annonçons que les enfants ne seront remis qu’au point de rassemblement.
- text: Keep the children walking, send police to the route, and tell parents where to meet them.
  es: Que los niños sigan caminando, enviar policía a la ruta y decir a los padres dónde encontrarlos.
  fr: Faire continuer les enfants, envoyer la police sur l’itinéraire et dire aux parents où les retrouver.
