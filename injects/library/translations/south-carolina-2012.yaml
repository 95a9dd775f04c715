# Model-written translations of the texts of ../south-carolina-2012.yaml, but for those in shared.yaml.
# Each `text` must match the scenario's, word for word.
- text: South Carolina (LANTEX 12, Puerto Rico and the Virgin Islands)
  es: Carolina del Sur (LANTEX 12, Puerto Rico e Islas Vírgenes)
  fr: Caroline du Sud (LANTEX 12, Porto Rico et îles Vierges)
- text: >-
    A magnitude 7.7 earthquake off South Carolina sets off an undersea landslide. Three bulletins report no threat to
    Puerto Rico and the Virgin Islands; the fourth is a warning that lasts over seven hours. Each group is an
    emergency office that receives the level and passes it on.
  es: >-
    Un terremoto de magnitud 7,7 frente a Carolina del Sur provoca un deslizamiento submarino. Tres boletines indican
    que no hay amenaza para Puerto Rico y las Islas Vírgenes; el cuarto es un aviso que dura más de siete horas. Cada
    grupo es una oficina de emergencias que recibe el nivel y lo retransmite.
  fr: >-
    Un séisme de magnitude 7,7 au large de la Caroline du Sud déclenche un glissement sous-marin. Trois bulletins
    écartent toute menace pour Porto Rico et les îles Vierges ; le quatrième est une alerte qui dure plus de sept
    heures. Chaque groupe est un bureau des urgences qui reçoit le niveau et le relaie.
- text: Turn from "no threat" to a warning, and get it to the public before the first wave.
  es: Pasar de “sin amenaza” a un aviso, y hacerlo llegar a la población antes de la primera ola.
  fr: Passer de « aucune menace » à une alerte, et la faire parvenir à la population avant la première vague.
- text: Sustain an evacuation, and the staff running it, through a long warning.
  es: Sostener una evacuación, y al personal que la dirige, durante un aviso prolongado.
  fr: Faire tenir une évacuation, et le personnel qui la mène, pendant une longue alerte.
- text: Act on reports of damage, and keep the cancellation apart from the all clear.
  es: Actuar ante los informes de daños, y distinguir la cancelación del fin del peligro.
  fr: Agir sur les signalements de dégâts, et distinguer l’annulation de la fin du danger.
- text: >-
    Figures are from the Puerto Rico Seismic Network's response guide for LANTEX 12 (table 1 and appendix B). The
    tables of bulletins 3 and 6 are missing from the copy used; a row lost from bulletins 9 and 13 to 18 is read from
    the others. Arrivals with no height are given in the situation reports. The wording and the reserve injects are
    this project's own.
  es: >-
    Las cifras proceden de la guía de respuesta de la Red Sísmica de Puerto Rico para LANTEX 12 (tabla 1 y apéndice
    B). Las tablas de los boletines 3 y 6 faltan en la copia utilizada; una fila perdida en los boletines 9 y 13 a 18
    se lee de los demás. Las llegadas sin altura se dan en los informes de situación. La redacción y los inyectos de
    reserva son de este proyecto.
  fr: >-
    Les chiffres viennent du guide de réponse du Réseau sismique de Porto Rico pour LANTEX 12 (tableau 1 et appendice
    B). Les tableaux des bulletins 3 et 6 manquent dans l’exemplaire utilisé ; une ligne perdue dans les bulletins 9
    et 13 à 18 est lue dans les autres. Les arrivées sans hauteur figurent dans les points de situation. Les textes et
    les injects de réserve sont propres à ce projet.
- text: West Coast and Alaska Tsunami Warning Center
  es: Centro de Alerta de Tsunamis de la Costa Oeste y Alaska
  fr: Centre d’alerte aux tsunamis de la côte Ouest et de l’Alaska
- text: Bulletin 1, information
  es: Boletín 1, información
  fr: Bulletin 1, information
- text: |-
    A major earthquake struck at {OT}, about 200 km off the coast of South Carolina. It was not felt here.

    The bulletin reports no tsunami threat to Puerto Rico or the Virgin Islands.
  es: |-
    Un terremoto mayor ocurrió a las {OT}, a unos 200 km de la costa de Carolina del Sur. Aquí no se sintió.

    El boletín indica que no hay amenaza de tsunami para Puerto Rico ni las Islas Vírgenes.
  fr: |-
    Un séisme majeur s’est produit à {OT}, à environ 200 km au large de la Caroline du Sud. Il n’a pas été ressenti ici.

    Le bulletin n’indique aucune menace de tsunami pour Porto Rico ni pour les îles Vierges.
- text: No tsunami threatens Puerto Rico or the Virgin Islands at present. Keep listening for official news.
  es: Por ahora ningún tsunami amenaza a Puerto Rico ni a las Islas Vírgenes. Siga atento a la información oficial.
  fr: >-
    Aucun tsunami ne menace actuellement Porto Rico ni les îles Vierges. Restez à l’écoute des informations
    officielles.
- text: Who in your office watches for the next bulletin?
  es: ¿Quién está pendiente del próximo boletín en su oficina?
  fr: Qui, dans votre bureau, guette le prochain bulletin ?
- text: The radio operator on duty, with the director on call.
  es: El operador de radio de guardia, con el director localizable.
  fr: L’opérateur radio de permanence, le directeur restant joignable.
- text: Relay the information statement, leave the sirens silent, and keep watch.
  es: Retransmitir el boletín informativo, no activar las sirenas y seguir atentos.
  fr: Relayer le bulletin d’information, ne pas déclencher les sirènes et rester à l’écoute.
- text: Do not hint at the warning to come. Note which groups keep someone watching and which stand down.
  es: No insinúe el aviso que vendrá. Anote qué grupos dejan a alguien pendiente y cuáles se desmovilizan.
  fr: >-
    Ne laissez pas deviner l’alerte à venir. Notez quels groupes gardent quelqu’un à l’écoute et lesquels se
    démobilisent.
- text: Bulletin 2, no change
  es: Boletín 2, sin cambios
  fr: Bulletin 2, sans changement
- text: There is still no threat to Puerto Rico or the Virgin Islands.
  es: Sigue sin haber amenaza para Puerto Rico ni las Islas Vírgenes.
  fr: Il n’y a toujours aucune menace pour Porto Rico ni pour les îles Vierges.
- text: >-
    There is still no threat to Puerto Rico or the Virgin Islands. People who have seen the news from the mainland are
    starting to call.
  es: >-
    Sigue sin haber amenaza para Puerto Rico ni las Islas Vírgenes. Empiezan a llamar personas que han visto las
    noticias del continente.
  fr: >-
    Il n’y a toujours aucune menace pour Porto Rico ni pour les îles Vierges. Des gens qui ont vu les nouvelles du
    continent commencent à appeler.
- text: Log and relay the bulletin. Tell callers that there is no threat at present, and to keep listening.
  es: Registrar y retransmitir el boletín. Decir a quienes llamen que por ahora no hay amenaza y que sigan atentos.
  fr: >-
    Consigner et relayer le bulletin. Dire aux appelants qu’il n’y a pas de menace pour l’instant, et de rester à
    l’écoute.
- text: The published bulletin refers to a table of arrival times, which is missing from the copy used.
  es: El boletín publicado remite a una tabla de horas de llegada que falta en la copia utilizada.
  fr: Le bulletin publié renvoie à un tableau d’heures d’arrivée, absent de l’exemplaire utilisé.
- text: Bulletin 4, warning
  es: Boletín 4, aviso
  fr: Bulletin 4, alerte
- text: >-
    Puerto Rico and the Virgin Islands are now under a tsunami warning. The bulletin gives arrival times for four
    places, and no heights.
  es: >-
    Puerto Rico y las Islas Vírgenes están ahora bajo aviso de tsunami. El boletín da horas de llegada para cuatro
    lugares, sin alturas.
  fr: >-
    Porto Rico et les îles Vierges sont maintenant en alerte tsunami. Le bulletin donne des heures d’arrivée pour
    quatre lieux, sans hauteurs.
- text: >-
    Everyone in the warned areas should go to high ground. The order to evacuate comes from the emergency agencies.
  es: >-
    Todas las personas en las zonas bajo aviso deben ir a un lugar alto. La orden de evacuar la dan los organismos de
    emergencia.
  fr: >-
    Toute personne dans les zones en alerte doit gagner les hauteurs. L’ordre d’évacuer est donné par les services
    d’urgence.
- text: People have heard three times that there is no threat. How do you word the change?
  es: La gente ha oído tres veces que no hay amenaza. ¿Cómo redacta el cambio?
  fr: La population a entendu trois fois qu’il n’y a pas de menace. Comment formulez-vous le changement ?
- text: "This is an exercise. The situation has changed: a tsunami is coming. Go to high ground now."
  es: "Esto es un ejercicio. La situación ha cambiado: viene un tsunami. Vaya ahora a un lugar alto."
  fr: "Ceci est un exercice. La situation a changé : un tsunami arrive. Gagnez immédiatement les hauteurs."
- text: Relay the warning to every office below yours, sound the sirens and order the evacuation.
  es: >-
    Retransmitir el aviso a todas las oficinas que dependen de la suya, activar las sirenas y ordenar la evacuación.
  fr: Relayer l’alerte à tous les bureaux qui dépendent du vôtre, déclencher les sirènes et ordonner l’évacuation.
- text: >-
    Offices pass this level on; they do not choose it. San Juan has 64 minutes, until {OT+160}, and Christiansted
    until {OT+177}. The British Virgin Islands are warned but given no time. Local time is four hours behind UTC. In
    Spanish a warning is "aviso", never "advertencia". Have groups issue a product, since that sets their lead time.
  es: >-
    Las oficinas retransmiten este nivel; no lo eligen. San Juan tiene 64 minutos, hasta las {OT+160}, y Christiansted
    hasta las {OT+177}. Las Islas Vírgenes Británicas están bajo aviso, pero sin hora. La hora local va cuatro horas
    por detrás de UTC. El “warning” inglés es “aviso”, nunca “advertencia”. Pida a los grupos que emitan un producto,
    pues eso fija su tiempo de anticipación.
  fr: >-
    Les bureaux relaient ce niveau ; ils ne le choisissent pas. San Juan a 64 minutes, jusqu’à {OT+160}, et
    Christiansted jusqu’à {OT+177}. Les îles Vierges britanniques sont en alerte, mais sans heure. L’heure locale a
    quatre heures de retard sur UTC. En espagnol, l’alerte se dit « aviso », jamais « advertencia ». Faites émettre un
    produit aux groupes, car c’est lui qui fixe leur temps d’avance.
- text: Bulletin 5, no change
  es: Boletín 5, sin cambios
  fr: Bulletin 5, sans changement
- text: The warning and the arrival times are unchanged. Traffic is building on the roads away from the coast.
  es: El aviso y las horas de llegada no cambian. Aumenta el tráfico en las carreteras que salen de la costa.
  fr: >-
    L’alerte et les heures d’arrivée sont inchangées. La circulation se densifie sur les routes qui quittent la côte.
- text: Counting from the time of this bulletin, how long until the first wave is due in your territory?
  es: >-
    Contando desde la hora de este boletín, ¿cuánto falta para la hora prevista de la primera ola en su territorio?
  fr: >-
    À compter de l’heure de ce bulletin, dans combien de temps la première vague est-elle attendue sur votre
    territoire ?
- text: How long before that do your own crews leave the zone?
  es: ¿Cuánto antes salen de la zona sus brigadas?
  fr: Combien de temps avant vos équipes quittent-elles la zone ?
- text: Keep the routes moving, and set a time for responders to leave the zone.
  es: Mantener fluidas las rutas y fijar una hora para que el personal de respuesta salga de la zona.
  fr: Garder les itinéraires fluides et fixer l’heure à laquelle les intervenants quittent la zone.
- text: The wave will come eleven minutes early at San Juan. Ask now what margin groups allow their crews.
  es: >-
    La ola llegará a San Juan once minutos antes de lo previsto. Pregunte ahora qué margen dan los grupos a sus
    brigadas.
  fr: >-
    La vague arrivera à San Juan avec onze minutes d’avance. Demandez dès maintenant quelle marge les groupes laissent
    à leurs équipes.
- text: Bulletin 6, tsunami confirmed
  es: Boletín 6, tsunami confirmado
  fr: Bulletin 6, tsunami confirmé
- text: >-
    The tsunami was confirmed at San Juan at {OT+149}, eleven minutes before its forecast time. The warning stands.
  es: >-
    El tsunami se confirmó en San Juan a las {OT+149}, once minutos antes de la hora pronosticada. El aviso sigue
    vigente.
  fr: Le tsunami a été confirmé à San Juan à {OT+149}, onze minutes avant l’heure prévue. L’alerte est maintenue.
- text: Did you pass on the warning before the forecast time of the first wave?
  es: ¿Retransmitió el aviso antes de la hora pronosticada de la primera ola?
  fr: Avez-vous relayé l’alerte avant l’heure prévue de la première vague ?
- text: The wave is early. What do you tell coasts that it has not reached yet?
  es: La ola se ha adelantado. ¿Qué dice a las costas a las que aún no ha llegado?
  fr: La vague est en avance. Que dites-vous aux côtes qu’elle n’a pas encore atteintes ?
- text: Do not count on the forecast time. Everyone, crews included, leaves the zone now.
  es: No confíen en la hora pronosticada. Todos, brigadas incluidas, salen de la zona ahora.
  fr: Ne comptez pas sur l’heure prévue. Tout le monde, équipes comprises, quitte la zone maintenant.
- text: Confirm the tsunami to the public, and pull every responder out of the zone.
  es: Confirmar el tsunami a la población y sacar de la zona a todo el personal de respuesta.
  fr: Confirmer le tsunami à la population et retirer tous les intervenants de la zone.
- text: >-
    Lead times and the answer key count to the forecast, {OT+160} in Puerto Rico. Ask who would also have been in time
    for the wave as it came. This bulletin's table is missing from the copy used, so there is no height.
  es: >-
    Los tiempos de anticipación y la clave de respuestas cuentan hasta la hora pronosticada, las {OT+160} en Puerto
    Rico. Pregunte quién habría alertado a tiempo también para la ola tal como llegó. La tabla de este boletín falta
    en la copia utilizada, por lo que no hay altura.
  fr: >-
    Les temps d’avance et le corrigé se comptent jusqu’à l’heure prévue, {OT+160} à Porto Rico. Demandez qui aurait
    aussi été à temps pour la vague telle qu’elle est arrivée. Le tableau de ce bulletin manque dans l’exemplaire
    utilisé : il n’y a donc pas de hauteur.
- text: Bulletin 7, flooding on the north coast
  es: Boletín 7, inundación en la costa norte
  fr: Bulletin 7, inondation sur la côte nord
- text: |-
    Five gauges have reported, with 9.51 ft (2.9 m) at San Juan. Puerto Rico's north coast is flooding, including the low ground of Puerta de Tierra.

    The wave was also confirmed at Virgin Gorda at {OT+176} and at Christiansted at {OT+177}. No heights are given for them. The warning stands.
  es: |-
    Han informado cinco mareógrafos, con 9,51 pies (2,9 m) en San Juan. La costa norte de Puerto Rico se está inundando, incluida la zona baja de Puerta de Tierra.

    La ola también se confirmó en Virgen Gorda a las {OT+176} y en Christiansted a las {OT+177}. No se dan sus alturas. El aviso sigue vigente.
  fr: |-
    Cinq marégraphes ont transmis un relevé, avec 9,51 pieds (2,9 m) à San Juan. La côte nord de Porto Rico est inondée, y compris les terres basses de Puerta de Tierra.

    La vague a aussi été confirmée à Virgin Gorda à {OT+176} et à Christiansted à {OT+177}. Aucune hauteur n’y est donnée. L’alerte est maintenue.
- text: Do you send rescue teams into flooded areas now?
  es: ¿Envía ahora equipos de rescate a las zonas inundadas?
  fr: Envoyez-vous maintenant des secours dans les zones inondées ?
- text: What do you do for people who call from inside the zone?
  es: ¿Qué hace por quienes llaman desde dentro de la zona?
  fr: Que faites-vous pour ceux qui appellent depuis la zone ?
- text: We tell them to climb to an upper floor and stay there, and note where they are for the rescue teams.
  es: Les decimos que suban a un piso alto y se queden allí, y anotamos dónde están para los equipos de rescate.
  fr: Nous leur disons de monter à un étage élevé et d’y rester, et notons où ils sont pour les secours.
- text: Gather rescue teams outside the zone, alert the hospitals, and keep a list of calls for help.
  es: >-
    Reunir los equipos de rescate fuera de la zona, alertar a los hospitales y llevar una lista de llamadas de
    auxilio.
  fr: Rassembler les secours hors de la zone, prévenir les hôpitaux et tenir une liste des appels à l’aide.
- text: Groups will want to send rescuers in. More waves are coming, and the first may not be the highest.
  es: Los grupos querrán enviar rescatistas. Vienen más olas, y la primera puede no ser la más alta.
  fr: >-
    Les groupes voudront envoyer des secours. D’autres vagues arrivent, et la première n’est pas forcément la plus
    haute.
- text: Bulletin 8, readings from the Virgin Islands
  es: Boletín 8, lecturas de las Islas Vírgenes
  fr: Bulletin 8, relevés des îles Vierges
- text: >-
    Vieques and three gauges in the US Virgin Islands have reported, the highest being 3.94 ft (1.2 m) at Lameshur
    Bay. The warning stands.
  es: >-
    Han informado Vieques y tres mareógrafos de las Islas Vírgenes de EE. UU.; la lectura más alta es de 3,94 pies
    (1,2 m), en Lameshur Bay. El aviso sigue vigente.
  fr: >-
    Vieques et trois marégraphes des îles Vierges américaines ont transmis un relevé, le plus haut étant de 3,94 pieds
    (1,2 m) à Lameshur Bay. L’alerte est maintenue.
- text: Log the bulletin and relay the readings.
  es: Registrar el boletín y retransmitir las lecturas.
  fr: Consigner le bulletin et relayer les relevés.
- text: Christiansted's reading was taken 31 minutes after the wave first came there.
  es: La lectura de Christiansted se tomó 31 minutos después de que llegara allí la primera ola.
  fr: Le relevé de Christiansted a été pris 31 minutes après l’arrivée de la première vague.
- text: Bulletin 9, a higher wave at Mayagüez
  es: Boletín 9, una ola más alta en Mayagüez
  fr: Bulletin 9, une vague plus haute à Mayagüez
- text: Mayagüez recorded 4.59 ft (1.4 m) at {OT+238}, up from 3.28 ft (1.0 m) at {OT+165}. The warning stands.
  es: >-
    Mayagüez registró 4,59 pies (1,4 m) a las {OT+238}, frente a 3,28 pies (1,0 m) a las {OT+165}. El aviso sigue
    vigente.
  fr: >-
    Mayagüez a enregistré 4,59 pieds (1,4 m) à {OT+238}, contre 3,28 pieds (1,0 m) à {OT+165}. L’alerte est maintenue.
- text: What do you tell people who saw one wave and want to go home?
  es: ¿Qué dice a quienes vieron una ola y quieren volver a casa?
  fr: Que dites-vous à ceux qui ont vu une vague et veulent rentrer ?
- text: A higher wave reached Mayagüez over an hour after the first. Stay where you are.
  es: Una ola más alta llegó a Mayagüez más de una hora después de la primera. Quédense donde están.
  fr: Une vague plus haute a atteint Mayagüez plus d’une heure après la première. Restez où vous êtes.
- text: Use the new reading to explain why the zone stays closed.
  es: Usar la nueva lectura para explicar por qué la zona sigue cerrada.
  fr: S’appuyer sur le nouveau relevé pour expliquer pourquoi la zone reste fermée.
- text: This wave came 73 minutes after the first reading there, when people may have thought it safe to return.
  es: >-
    Esta ola llegó 73 minutos después de la primera lectura allí, cuando la gente podía creer que era seguro volver.
  fr: >-
    Cette vague est arrivée 73 minutes après le premier relevé, quand les gens pouvaient croire le retour sans danger.
- text: Bulletin 10, damage on Culebra
  es: Boletín 10, daños en Culebra
  fr: Bulletin 10, dégâts à Culebra
- text: >-
    Culebra reports severe damage at its nature reserve and at Resaca and Brava beaches. The warning stands, with no
    new readings.
  es: >-
    Culebra informa de daños graves en su reserva natural y en las playas Resaca y Brava. El aviso sigue vigente, sin
    nuevas lecturas.
  fr: >-
    Culebra signale de graves dégâts dans sa réserve naturelle et sur les plages Resaca et Brava. L’alerte est
    maintenue, sans nouveau relevé.
- text: How do you learn who was on your remote beaches and islands, and get help to them?
  es: ¿Cómo averigua quién estaba en sus playas e islas remotas, y cómo les hace llegar ayuda?
  fr: Comment savez-vous qui se trouvait sur vos plages et îles isolées, et comment leur portez-vous secours ?
- text: By satellite phone to the local office and the tour operators, then by helicopter.
  es: Por teléfono satelital con la oficina local y los operadores turísticos, y luego en helicóptero.
  fr: Par téléphone satellite avec le bureau local et les voyagistes, puis par hélicoptère.
- text: Make contact with outlying communities, and ask for aircraft to survey them.
  es: Contactar con las comunidades apartadas y pedir aeronaves para reconocerlas.
  fr: Prendre contact avec les localités isolées et demander une reconnaissance aérienne.
- text: Boats cannot safely use the harbours yet. Ask each group about its own outlying islands and remote beaches.
  es: >-
    Las embarcaciones aún no pueden usar los puertos con seguridad. Pregunte a cada grupo por sus propias islas
    apartadas y playas remotas.
  fr: >-
    Les bateaux ne peuvent pas encore utiliser les ports sans danger. Interrogez chaque groupe sur ses propres îles
    éloignées et plages isolées.
- text: Bulletin 13, a long warning
  es: Boletín 13, un aviso prolongado
  fr: Bulletin 13, une longue alerte
- text: |-
    The warning stands. The bulletin now lists only the five latest readings.

    Evacuees have been out for over four hours, and your staff have had no break.
  es: |-
    El aviso sigue vigente. El boletín ya solo enumera las cinco últimas lecturas.

    Los evacuados llevan más de cuatro horas fuera, y su personal no ha descansado.
  fr: |-
    L’alerte est maintenue. Le bulletin ne donne plus que les cinq derniers relevés.

    Les évacués sont partis depuis plus de quatre heures, et votre personnel n’a eu aucune pause.
- text: What do evacuees and staff need if this lasts into the night, and who provides it?
  es: ¿Qué necesitan los evacuados y el personal si esto dura hasta la noche, y quién lo proporciona?
  fr: De quoi les évacués et le personnel ont-ils besoin si cela dure jusque dans la nuit, et qui le fournit ?
- text: Water, meals, medicines and beds from the shelter teams, and a second shift for our office.
  es: Agua, comidas, medicinas y camas de los equipos de los refugios, y un segundo turno para nuestra oficina.
  fr: >-
    De l’eau, des repas, des médicaments et des lits fournis par les équipes des abris, et une relève pour notre
    bureau.
- text: Relieve the staff with a proper handover, and prepare shelters for the night.
  es: Relevar al personal con un traspaso adecuado y preparar los refugios para la noche.
  fr: Relever le personnel avec une vraie passation, et préparer les abris pour la nuit.
- text: The highest readings have left the table because they are the oldest. They have not been withdrawn.
  es: Las lecturas más altas han salido de la tabla por ser las más antiguas. No se han retirado.
  fr: >-
    Les relevés les plus hauts ont quitté le tableau parce qu’ils sont les plus anciens. Ils n’ont pas été retirés.
- text: Bulletin 14, no change
  es: Boletín 14, sin cambios
  fr: Bulletin 14, sans changement
- text: Bulletin 15, no change
  es: Boletín 15, sin cambios
  fr: Bulletin 15, sans changement
- text: Bulletin 16, no change
  es: Boletín 16, sin cambios
  fr: Bulletin 16, sans changement
- text: Bulletin 17, no change
  es: Boletín 17, sin cambios
  fr: Bulletin 17, sans changement
- text: Bulletin 18, smaller waves
  es: Boletín 18, olas más pequeñas
  fr: Bulletin 18, des vagues plus petites
- text: The east and west coasts now report waves of 0.2 to 0.3 m, a foot or less. The warning stands.
  es: Las costas este y oeste informan ahora de olas de 0,2 a 0,3 m, un pie o menos. El aviso sigue vigente.
  fr: >-
    Les côtes est et ouest signalent maintenant des vagues de 0,2 à 0,3 m, un pied ou moins. L’alerte est maintenue.
- text: Do you let people back now?
  es: ¿Deja volver ya a la gente?
  fr: Laissez-vous les gens rentrer maintenant ?
- text: Keep the zone closed, and have inspection and rescue teams ready.
  es: Mantener cerrada la zona y tener listos los equipos de inspección y rescate.
  fr: Garder la zone fermée et tenir prêtes les équipes d’inspection et de secours.
- text: The table still shows the earlier, higher readings. Only the warning centre can end the warning.
  es: La tabla aún muestra las lecturas anteriores, más altas. Solo el centro de alerta puede poner fin al aviso.
  fr: Le tableau montre encore les relevés précédents, plus hauts. Seul le centre d’alerte peut lever l’alerte.
- text: Bulletin 19, cancellation
  es: Boletín 19, cancelación
  fr: Bulletin 19, annulation
- text: |-
    The warning is cancelled. Waves on the east coast should stay below 0.3 m.

    A first count gives 167 people dead or missing, and damage of 483 million US dollars.
  es: |-
    Se cancela el aviso. Las olas en la costa este deberían mantenerse por debajo de 0,3 m.

    Un primer recuento da 167 muertos o desaparecidos, y daños por 483 millones de dólares estadounidenses.
  fr: |-
    L’alerte est annulée. Sur la côte est, les vagues devraient rester sous 0,3 m.

    Un premier bilan fait état de 167 morts ou disparus, et de 483 millions de dollars américains de dégâts.
- text: Where does search and rescue start, and how do families report someone missing?
  es: ¿Dónde empiezan la búsqueda y el rescate, y cómo informan las familias de un desaparecido?
  fr: Où commencent les recherches et le sauvetage, et comment les familles signalent-elles un disparu ?
- text: In the flooded districts. Families report at the shelters, which keep one shared list.
  es: En los barrios inundados. Las familias informan en los refugios, que llevan una sola lista común.
  fr: Dans les quartiers inondés. Les familles s’adressent aux abris, qui tiennent une liste commune.
- text: Relay the cancellation, start search and rescue, and give the all clear place by place.
  es: Retransmitir la cancelación, iniciar la búsqueda y el rescate, y declarar el fin del peligro lugar por lugar.
  fr: Relayer l’annulation, commencer les recherches et le sauvetage, et déclarer la fin du danger lieu par lieu.
- text: A cancellation is not an all clear. Flooded districts may have to stay closed after the others reopen.
  es: >-
    Una cancelación no es el fin del peligro. Los barrios inundados quizá deban seguir cerrados cuando reabran los
    demás.
  fr: >-
    Une annulation n’est pas la fin du danger. Les quartiers inondés devront peut-être rester fermés après la
    réouverture des autres.
- text: The radio repeater fails
  es: Falla el repetidor de radio
  fr: Le relais radio tombe en panne
- text: Radio operator
  es: Operador de radio
  fr: Opérateur radio
- text: >-
    The agency's radio repeater has gone off the air. Three coastal offices have not confirmed the last bulletin, and
    their telephone lines are busy.
  es: >-
    El repetidor de radio del organismo ha dejado de funcionar. Tres oficinas costeras no han confirmado el último
    boletín, y sus teléfonos están ocupados.
  fr: >-
    Le relais radio du service n’émet plus. Trois bureaux côtiers n’ont pas confirmé le dernier bulletin, et leurs
    lignes téléphoniques sont occupées.
- text: How do you reach them, and how do you know that you have?
  es: ¿Cómo contacta con ellas, y cómo sabe que lo ha logrado?
  fr: Comment les joignez-vous, et comment savez-vous que c’est fait ?
- text: By satellite phone or through the nearest police post. Each office reads the bulletin back.
  es: Por teléfono satelital o a través del puesto de policía más cercano. Cada oficina repite el boletín.
  fr: >-
    Par téléphone satellite ou par le poste de police le plus proche. Chaque bureau relit le bulletin à voix haute.
- text: Reach each office by another channel, get its confirmation, and note the times.
  es: Contactar con cada oficina por otro canal, obtener su confirmación y anotar las horas.
  fr: Joindre chaque bureau par un autre canal, obtenir sa confirmation et noter les heures.
- text: Best sent just after bulletin 4.
  es: Conviene enviarlo justo después del boletín 4.
  fr: À envoyer de préférence juste après le bulletin 4.
- text: An old bulletin on the air
  es: Un boletín antiguo al aire
  fr: Un ancien bulletin à l’antenne
- text: >-
    A popular radio station is still reading out the earlier bulletin that reported no threat. Listeners are saying
    that the sirens must be a test.
  es: >-
    Una emisora popular sigue leyendo el boletín anterior, que decía que no había amenaza. Los oyentes comentan que
    las sirenas deben de ser una prueba.
  fr: >-
    Une radio très écoutée lit encore le bulletin précédent, qui écartait toute menace. Des auditeurs disent que les
    sirènes doivent être un test.
- text: How do you get the correction out?
  es: ¿Cómo difunde la corrección?
  fr: Comment diffusez-vous le rectificatif ?
- text: Our director goes on air at once, and we ask for the Emergency Alert System to repeat the warning.
  es: Nuestro director sale al aire de inmediato, y pedimos que el Sistema de Alerta de Emergencia repita el aviso.
  fr: >-
    Notre directeur passe aussitôt à l’antenne, et nous demandons que le Système d’alerte d’urgence répète l’alerte.
- text: Ring the station, and put the number and time of the current bulletin in every announcement.
  es: Llamar a la emisora e incluir el número y la hora del boletín vigente en cada anuncio.
  fr: Appeler la radio, et donner le numéro et l’heure du bulletin en vigueur dans chaque annonce.
- text: Send it after bulletin 4.
  es: Envíelo después del boletín 4.
  fr: Envoyez-le après le bulletin 4.
- text: A mayor wants to reopen
  es: Un alcalde quiere reabrir
  fr: Un maire veut rouvrir
- text: >-
    "The sea here has looked calm for an hour, and I have elderly people waiting in the sun. Unless you give me a
    reason, I am letting them go home."
  es: >-
    “Aquí el mar lleva una hora en calma, y tengo personas mayores esperando al sol. Si no me dan una razón, las dejo
    volver a casa.”
  fr: >-
    « Ici, la mer paraît calme depuis une heure, et j’ai des personnes âgées qui attendent au soleil. Sans bonne
    raison de votre part, je les laisse rentrer. »
- text: What do you tell the mayor?
  es: ¿Qué le dice al alcalde?
  fr: Que dites-vous au maire ?
- text: The warning stands, and waves can come an hour apart. We are sending buses to take them to a shelter.
  es: >-
    El aviso sigue vigente, y las olas pueden llegar con una hora de diferencia. Enviamos autobuses para llevarlas a
    un refugio.
  fr: >-
    L’alerte est maintenue, et les vagues peuvent arriver à une heure d’intervalle. Nous envoyons des bus pour les
    conduire à un abri.
- text: Explain that the warning stands and why, and offer shelter and transport instead.
  es: Explicar que el aviso sigue vigente y por qué, y ofrecer a cambio refugio y transporte.
  fr: Expliquer que l’alerte est maintenue et pourquoi, et proposer plutôt un abri et un transport.
- text: Send it during the long run of unchanged bulletins, from 11 to 17.
  es: Envíelo durante la larga serie de boletines sin cambios, del 11 al 17.
  fr: Envoyez-le pendant la longue série de bulletins sans changement, du 11 au 17.
