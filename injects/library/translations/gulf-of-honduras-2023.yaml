# Model-written translations of the texts of ../gulf-of-honduras-2023.yaml, but for those in shared.yaml.
# Each `text` must match the scenario's, word for word.
- text: Gulf of Honduras (CARIBE WAVE 23)
  es: Golfo de Honduras (CARIBE WAVE 23)
  fr: Golfe du Honduras (CARIBE WAVE 23)
- text: >-
    A magnitude 7.6 earthquake north of Honduras threatens seven countries, the nearest within a quarter of an hour.
    Each group acts as its national warning centre through the dummy and all seven messages.
  es: >-
    Un terremoto de magnitud 7,6 al norte de Honduras amenaza a siete países, al más cercano en un cuarto de hora.
    Cada grupo actúa como su centro nacional de alerta durante el mensaje de prueba y los siete mensajes.
  fr: >-
    Un séisme de magnitude 7,6 au nord du Honduras menace sept pays, le plus proche en un quart d’heure. Chaque groupe
    joue son centre national d’alerte, du message test au septième message.
- text: Choose an alert level and get it to the coast before the first wave.
  es: Elegir un nivel de alerta y hacerlo llegar a la costa antes de la primera ola.
  fr: Choisir un niveau d’alerte et le faire parvenir à la côte avant la première vague.
- text: Plan around earthquake damage to roads, buildings and communications.
  es: Planificar contando con los daños del terremoto en carreteras, edificios y comunicaciones.
  fr: S’organiser malgré les dégâts du séisme aux routes, aux bâtiments et aux communications.
- text: >-
    Figures are from the CARIBE WAVE 23 handbook (UNESCO/IOC Technical Series 178, volume 1, annexes IV and VII). Ten
    distant gauges of message 7, and the wave periods of four others, are illegible in the copy used and are left out.
    The wording and the reserve injects are this project's own.
  es: >-
    Las cifras proceden del manual de CARIBE WAVE 23 (Colección Técnica 178 de la COI/UNESCO, volumen 1, anexos IV y
    VII). Se omiten diez mareógrafos lejanos del mensaje 7 y los períodos de ola de otros cuatro, ilegibles en la
    copia utilizada. La redacción y los inyectos de reserva son de este proyecto.
  fr: >-
    Les chiffres viennent du manuel CARIBE WAVE 23 (Série technique 178 de la COI/UNESCO, volume 1, annexes IV et
    VII). Dix marégraphes lointains du message 7 et les périodes de quatre autres, illisibles dans l’exemplaire
    utilisé, sont omis. Les textes et les injects de réserve sont propres à ce projet.
- text: Dummy message, and strong shaking
  es: Mensaje de prueba y fuerte sacudida
  fr: Message test et fortes secousses
- text: |-
    The dummy message starts the exercise and tests your channels. It says nothing about any earthquake.

    At the same moment, people along the Gulf of Honduras report long, heavy shaking. No magnitude is known yet.
  es: |-
    El mensaje de prueba inicia el ejercicio y comprueba sus canales. No menciona ningún terremoto.

    En ese mismo momento, en el golfo de Honduras se informa de una sacudida larga e intensa. Aún no se conoce la magnitud.
  fr: |-
    Le message test ouvre l’exercice et vérifie vos canaux. Il ne parle d’aucun séisme.

    Au même moment, autour du golfe du Honduras, on signale des secousses longues et violentes. La magnitude n’est pas encore connue.
- text: What do you do on reports of shaking alone, and who decides?
  es: ¿Qué hace si solo tiene informes de la sacudida, y quién decide?
  fr: Que faites-vous sur de simples signalements de secousses, et qui décide ?
- text: The duty officer calls in the team, and tells anyone who felt heavy shaking to leave the shore.
  es: >-
    El oficial de guardia convoca al equipo y pide a quien haya sentido una sacudida intensa que se aleje de la costa.
  fr: >-
    L’agent d’astreinte convoque l’équipe et demande à quiconque a ressenti de violentes secousses de quitter le
    rivage.
- text: Note when the dummy arrived on each channel. Where shaking is strong, send people away from the shore.
  es: >-
    Anotar cuándo llegó el mensaje de prueba por cada canal. Donde la sacudida sea fuerte, alejar a la gente de la
    costa.
  fr: >-
    Noter quand le message test est arrivé sur chaque canal. Là où les secousses sont fortes, éloigner la population
    du rivage.
- text: Message 1, no heights
  es: Mensaje 1, sin alturas
  fr: Message 1, sans hauteurs
- text: >-
    The warning centre has located the earthquake. Its first message rests on size and position alone: waves are
    possible within 300 km, and there are arrival times but no heights.
  es: >-
    El centro de alerta ha localizado el terremoto. Su primer mensaje se basa solo en el tamaño y la ubicación: puede
    haber olas en un radio de 300 km, y hay horas de llegada, pero no alturas.
  fr: >-
    Le centre d’alerte a localisé le séisme. Son premier message repose sur la seule taille et la position : des
    vagues sont possibles dans un rayon de 300 km, avec des heures d’arrivée mais sans hauteurs.
- text: Honduras, Belize and Guatemala alert their coasts at once. The others call in staff and stand by.
  es: >-
    Honduras, Belice y Guatemala alertan a sus costas de inmediato. Los demás convocan al personal y quedan a la
    espera.
  fr: >-
    Le Honduras, le Belize et le Guatemala alertent aussitôt leurs côtes. Les autres convoquent leur personnel et se
    tiennent prêts.
- text: >-
    Puerto Cortés has eight minutes, until {OT+15}. Only Honduras, Belize and Guatemala are named: ask the others what
    they do while they wait. Remind groups to issue their product, since that is what sets their lead time.
  es: >-
    Puerto Cortés tiene ocho minutos, hasta las {OT+15}. Solo se nombra a Honduras, Belice y Guatemala: pregunte a los
    demás qué hacen mientras esperan. Recuerde a los grupos que emitan su producto, pues eso fija su tiempo de
    anticipación.
  fr: >-
    Puerto Cortés a huit minutes, jusqu’à {OT+15}. Seuls le Honduras, le Belize et le Guatemala sont cités : demandez
    aux autres ce qu’ils font en attendant. Rappelez aux groupes d’émettre leur produit, car c’est lui qui fixe leur
    temps d’avance.
- text: Message 2, forecast and earthquake damage
  es: Mensaje 2, pronóstico y daños del terremoto
  fr: Message 2, prévision et dégâts du séisme
- text: |-
    The second message brings a forecast of wave heights, and the first readings from gauges in Honduras.

    The US Geological Survey's estimate of the earthquake's impact (PAGER) is also in, at red alert. Shaking reached intensity IX on the north-west coast of Honduras, and VIII in San Pedro Sula, Choloma and La Lima. About 370,000 people were exposed to intensity IX and 1,178,000 to VIII, in a region with many mud and adobe houses.

    Casualties may number between 10,000 and 100,000, and losses may reach 3 to 30 percent of gross domestic product.
  es: |-
    El segundo mensaje trae un pronóstico de alturas de ola y las primeras lecturas de mareógrafos de Honduras.

    Llega también la estimación del impacto del terremoto (PAGER) del Servicio Geológico de EE. UU., en nivel rojo. La sacudida alcanzó intensidad IX en la costa noroeste de Honduras y VIII en San Pedro Sula, Choloma y La Lima. Unas 370 000 personas estuvieron expuestas a intensidad IX y 1 178 000 a VIII, en una región con muchas casas de barro y adobe.

    Podría haber entre 10 000 y 100 000 víctimas, y las pérdidas podrían alcanzar del 3 al 30 % del producto interno bruto.
  fr: |-
    Le deuxième message apporte une prévision des hauteurs de vague et les premiers relevés de marégraphes du Honduras.

    L’estimation de l’impact du séisme (PAGER) par le Service géologique des États-Unis arrive aussi, au niveau rouge. Les secousses ont atteint l’intensité IX sur la côte nord-ouest du Honduras et VIII à San Pedro Sula, Choloma et La Lima. Environ 370 000 personnes ont été exposées à l’intensité IX et 1 178 000 à VIII, dans une région aux nombreuses maisons de terre et d’adobe.

    Il pourrait y avoir de 10 000 à 100 000 victimes, et les pertes pourraient atteindre 3 à 30 % du produit intérieur brut.
- text: >-
    Each of the seven countries sets its level from its band. The reference is a warning for Honduras, Belize,
    Guatemala and Mexico, and an advisory for Cuba, the Cayman Islands and Jamaica.
  es: >-
    Cada uno de los siete países fija su nivel según su rango de altura. La referencia es aviso para Honduras, Belice,
    Guatemala y México, y advertencia para Cuba, las Islas Caimán y Jamaica.
  fr: >-
    Chacun des sept pays fixe son niveau d’après sa tranche de hauteur. La référence est l’alerte pour le Honduras, le
    Belize, le Guatemala et le Mexique, et l’avis pour Cuba, les îles Caïmans et la Jamaïque.
- text: >-
    Mexico, Cuba, the Cayman Islands and Jamaica are named for the first time; Cozumel has 32 minutes. Ask how damaged
    roads and communications change an evacuation.
  es: >-
    Se nombra por primera vez a México, Cuba, las Islas Caimán y Jamaica; Cozumel tiene 32 minutos. Pregunte cómo
    cambia una evacuación con carreteras y comunicaciones dañadas.
  fr: >-
    Le Mexique, Cuba, les îles Caïmans et la Jamaïque sont cités pour la première fois ; Cozumel a 32 minutes.
    Demandez ce que des routes et des communications endommagées changent à une évacuation.
- text: Message 3, magnitude revised
  es: Mensaje 3, magnitud revisada
  fr: Message 3, magnitude révisée
- text: >-
    The warning centre has revised the magnitude from 7.4 to 7.6. A gauge on the reef off Belize has now recorded the
    wave.
  es: >-
    El centro de alerta ha revisado la magnitud de 7,4 a 7,6. Un mareógrafo en el arrecife frente a Belice ya ha
    registrado la ola.
  fr: >-
    Le centre d’alerte a révisé la magnitude de 7,4 à 7,6. Un marégraphe sur le récif au large du Belize a maintenant
    enregistré la vague.
- text: Does the new magnitude change your alert level?
  es: ¿La nueva magnitud cambia su nivel de alerta?
  fr: La nouvelle magnitude change-t-elle votre niveau d’alerte ?
- text: How do you explain the change to the media?
  es: ¿Cómo explica el cambio a los medios?
  fr: Comment expliquez-vous ce changement aux médias ?
- text: Early estimates are often revised. The forecast is the same, and so are our instructions.
  es: Las primeras estimaciones suelen revisarse. El pronóstico es el mismo, y nuestras instrucciones también.
  fr: Les premières estimations sont souvent révisées. La prévision reste la même, nos consignes aussi.
- text: Compare the forecast with message 2, hold the level, and pass on the new magnitude.
  es: Comparar el pronóstico con el del mensaje 2, mantener el nivel y retransmitir la nueva magnitud.
  fr: Comparer la prévision à celle du message 2, maintenir le niveau et relayer la nouvelle magnitude.
- text: >-
    The bands and arrival times have not changed: see who checks them before reacting to the magnitude. Carrie Bow Cay
    recorded the wave at {OT+27}, long before the {OT+105} forecast for Belize City.
  es: >-
    Los rangos y las horas de llegada no han cambiado: observe quién los comprueba antes de reaccionar a la magnitud.
    Carrie Bow Cay registró la ola a las {OT+27}, mucho antes de las {OT+105} pronosticadas para Ciudad de Belice.
  fr: >-
    Les tranches et les heures d’arrivée n’ont pas changé : voyez qui les vérifie avant de réagir à la magnitude.
    Carrie Bow Cay a enregistré la vague à {OT+27}, bien avant l’heure prévue pour Belize City, {OT+105}.
- text: Message 4, waves in Mexico and the Cayman Islands
  es: Mensaje 4, olas en México y las Islas Caimán
  fr: Message 4, vagues au Mexique et aux îles Caïmans
- text: >-
    Gauges in Mexico and the Cayman Islands have recorded waves of over half a metre, and La Ceiba in Honduras over
    two metres. The forecast is unchanged.
  es: >-
    Mareógrafos de México y las Islas Caimán han registrado olas de más de medio metro, y el de La Ceiba, en Honduras,
    de más de dos metros. El pronóstico no cambia.
  fr: >-
    Des marégraphes du Mexique et des îles Caïmans ont enregistré des vagues de plus d’un demi-mètre, et celui de La
    Ceiba, au Honduras, de plus de deux mètres. La prévision est inchangée.
- text: Going by the forecast times so far, has the first wave reached your coast?
  es: Según las horas pronosticadas hasta ahora, ¿ha llegado la primera ola a su costa?
  fr: D’après les heures prévues jusqu’ici, la première vague a-t-elle atteint votre côte ?
- text: What would you need to see before lowering your alert?
  es: ¿Qué necesitaría ver antes de bajar su alerta?
  fr: Que vous faudrait-il constater avant d’abaisser votre niveau d’alerte ?
- text: Falling readings on several gauges for two hours, and calm reported from the coast.
  es: Lecturas en descenso en varios mareógrafos durante dos horas, e informes de calma desde la costa.
  fr: Des relevés en baisse sur plusieurs marégraphes pendant deux heures, et le calme signalé sur la côte.
- text: We have no alert to lower.
  es: No tenemos ninguna alerta que bajar.
  fr: Nous n’avons aucun niveau à abaisser.
- text: Hold the level. Countries not yet reached finish clearing their shores.
  es: Mantener el nivel. Los países aún no alcanzados terminan de desalojar sus costas.
  fr: Maintenir le niveau. Les pays pas encore atteints finissent d’évacuer leur rivage.
- text: >-
    Puerto Cortés has dropped off the list because it was reached over an hour ago. Mexico's gauges read below its
    band: ask whether a few early readings justify lowering an alert.
  es: >-
    Puerto Cortés ya no figura en la lista porque la ola llegó hace más de una hora. Los mareógrafos de México marcan
    menos que su rango: pregunte si unas pocas lecturas iniciales justifican bajar una alerta.
  fr: >-
    Puerto Cortés a quitté la liste, car la vague l’a atteint il y a plus d’une heure. Les relevés du Mexique sont en
    dessous de sa tranche : demandez si quelques premiers relevés justifient d’abaisser le niveau.
- text: Message 5, more readings
  es: Mensaje 5, más lecturas
  fr: Message 5, nouveaux relevés
- text: Four more gauges have reported, among them Belize City's port and Puerto Barrios. The forecast is unchanged.
  es: >-
    Han informado cuatro mareógrafos más, entre ellos los del puerto de Ciudad de Belice y Puerto Barrios. El
    pronóstico no cambia.
  fr: >-
    Quatre autres marégraphes ont transmis un relevé, dont ceux du port de Belize City et de Puerto Barrios. La
    prévision est inchangée.
- text: Log the message, pass on the readings and hold the level.
  es: Registrar el mensaje, retransmitir las lecturas y mantener el nivel.
  fr: Consigner le message, relayer les relevés et maintenir le niveau.
- text: Both ports read under a metre, although their countries are in the highest band. A band covers a whole coast.
  es: >-
    Ambos puertos marcan menos de un metro, aunque sus países están en el rango más alto. Un rango abarca toda una
    costa.
  fr: >-
    Les deux ports relèvent moins d’un mètre, bien que leurs pays soient dans la tranche la plus haute. Une tranche
    vaut pour toute une côte.
- text: Message 6, the threat continues
  es: Mensaje 6, la amenaza continúa
  fr: Message 6, la menace persiste
- text: >-
    Three and a half hours have passed. Gauges as far off as Louisiana and Puerto Rico have picked up a few
    centimetres, and three places have yet to be reached.
  es: >-
    Han pasado tres horas y media. Mareógrafos tan lejanos como los de Luisiana y Puerto Rico han captado unos
    centímetros, y la ola aún no ha llegado a tres lugares.
  fr: >-
    Trois heures et demie ont passé. Des marégraphes ont relevé quelques centimètres jusqu’en Louisiane et à Porto
    Rico, et trois lieux ne sont pas encore atteints.
- text: Message 7, final
  es: Mensaje 7, final
  fr: Message 7, final
- text: |-
    The warning centre has sent its last message: the threat has largely passed. Near the earthquake the sea may still rise and fall by 30 cm for some hours.

    Rescue teams are asking where to go, and evacuees are asking when they can go home.
  es: |-
    El centro de alerta ha enviado su último mensaje: la amenaza ha pasado en gran medida. Cerca del terremoto, el mar aún puede subir y bajar 30 cm durante algunas horas.

    Los equipos de rescate preguntan adónde ir, y los evacuados, cuándo pueden volver a casa.
  fr: |-
    Le centre d’alerte a envoyé son dernier message : la menace est en grande partie passée. Près du séisme, la mer peut encore monter et descendre de 30 cm pendant quelques heures.

    Les secours demandent où aller, et les évacués, quand ils pourront rentrer.
- text: >-
    A cancellation ends the alert; only local authorities can give the all clear. This message comes before the waves
    forecast for Nueva Gerona ({OT+300}) and Progreso ({OT+307}): ask Cuba and Mexico what they do there.
  es: >-
    Una cancelación pone fin a la alerta; solo las autoridades locales pueden declarar el fin del peligro. Este
    mensaje llega antes de las olas pronosticadas para Nueva Gerona ({OT+300}) y Progreso ({OT+307}): pregunte a Cuba
    y a México qué hacen allí.
  fr: >-
    Une annulation lève la mise en alerte ; seules les autorités locales peuvent déclarer la fin du danger. Ce message
    précède les vagues prévues à Nueva Gerona ({OT+300}) et à Progreso ({OT+307}) : demandez à Cuba et au Mexique ce
    qu’ils y font.
- text: Rumour of a second earthquake
  es: Rumor de un segundo terremoto
  fr: Rumeur d’un second séisme
- text: >-
    A voice message is spreading fast. It claims that scientists expect a much larger earthquake within the hour. Two
    radio stations want to know whether it is true.
  es: >-
    Un mensaje de voz se difunde rápidamente. Afirma que los científicos esperan un terremoto mucho mayor en menos de
    una hora. Dos emisoras de radio quieren saber si es cierto.
  fr: >-
    Un message vocal se répand vite. Il prétend que les scientifiques attendent un séisme bien plus fort dans l’heure.
    Deux radios veulent savoir si c’est vrai.
- text: What do you say, and through whom?
  es: ¿Qué dice, y a través de quién?
  fr: Que dites-vous, et par la voix de qui ?
- text: Our spokesperson says on air that earthquakes cannot be predicted, and repeats our instructions.
  es: Nuestro portavoz dice al aire que los terremotos no se pueden predecir, y repite nuestras instrucciones.
  fr: Notre porte-parole dit à l’antenne que les séismes ne se prédisent pas, et répète nos consignes.
- text: One spokesperson corrects the rumour and repeats the instructions in force.
  es: Un único portavoz desmiente el rumor y repite las instrucciones vigentes.
  fr: Un seul porte-parole dément la rumeur et répète les consignes en vigueur.
- text: Nobody can predict an earthquake, but aftershocks are likely. A good answer says both.
  es: Nadie puede predecir un terremoto, pero es probable que haya réplicas. Una buena respuesta dice ambas cosas.
  fr: Personne ne peut prédire un séisme, mais des répliques sont probables. Une bonne réponse dit les deux.
- text: Mobile network down
  es: Cae la red móvil
  fr: Panne du réseau mobile
- text: Telecommunications operator
  es: Operador de telecomunicaciones
  fr: Opérateur de télécommunications
- text: >-
    Mobile calls, text messages and mobile data have failed along your coast. Engineers cannot say when they will be
    back.
  es: >-
    Las llamadas, los mensajes de texto y los datos móviles han dejado de funcionar en su costa. Los técnicos no saben
    cuándo volverán.
  fr: >-
    Les appels, les SMS et les données mobiles sont en panne sur votre côte. Les techniciens ne savent pas quand ils
    reviendront.
- text: How do you reach coastal communities now?
  es: ¿Cómo llega ahora a las comunidades costeras?
  fr: Comment joignez-vous maintenant les localités côtières ?
- text: By agency radio to each police post, then by loudspeaker and local radio.
  es: Por radio institucional a cada puesto de policía, y luego por altavoces y radio local.
  fr: Par radio de service vers chaque poste de police, puis par haut-parleur et radio locale.
- text: Repeat the last product by radio and siren, and have each office confirm it.
  es: Repetir el último producto por radio y sirena, y pedir confirmación a cada oficina.
  fr: Répéter le dernier produit par radio et par sirène, et le faire confirmer par chaque bureau.
- text: Best sent just after a group has issued a product. Ask how it knows who received it.
  es: Conviene enviarlo justo después de que un grupo emita un producto. Pregunte cómo sabe quién lo recibió.
  fr: À envoyer de préférence juste après qu’un groupe a émis un produit. Demandez-lui comment il sait qui l’a reçu.
- text: A cruise ship asks to sail
  es: Un crucero pide zarpar
  fr: Un paquebot demande à appareiller
- text: Harbour master
  es: Capitanía de puerto
  fr: Capitainerie
- text: >-
    A cruise ship is alongside in your main port, and many of its passengers are ashore. The captain wants to leave
    for deep water and asks for your advice.
  es: >-
    Un crucero está atracado en su puerto principal y muchos de sus pasajeros están en tierra. El capitán quiere salir
    a aguas profundas y le pide consejo.
  fr: >-
    Un paquebot est à quai dans votre port principal, et beaucoup de ses passagers sont à terre. Le commandant veut
    gagner le large et vous demande conseil.
- text: What do you advise for the ship, and for the people ashore?
  es: ¿Qué aconseja para el barco y para quienes están en tierra?
  fr: Que conseillez-vous pour le navire, et pour les personnes à terre ?
- text: Sail only if it can reach deep water well before the wave. Passengers ashore go to high ground.
  es: >-
    Zarpar solo si puede alcanzar aguas profundas mucho antes de la ola. Los pasajeros en tierra van a zonas altas.
  fr: >-
    N’appareiller que s’il peut gagner les eaux profondes bien avant la vague. Les passagers à terre gagnent les
    hauteurs.
- text: There is no threat to our port, so the ship can keep to its schedule.
  es: No hay amenaza para nuestro puerto, así que el barco puede mantener su horario.
  fr: "Notre port n’est pas menacé : le navire peut garder son horaire."
- text: Give the port the arrival time, and send the passengers ashore to high ground, not back to the quay.
  es: Dar al puerto la hora de llegada y enviar a los pasajeros en tierra a zonas altas, no de vuelta al muelle.
  fr: Donner l’heure d’arrivée au port et diriger les passagers à terre vers les hauteurs, pas vers le quai.
- text: The answer depends on the time left. A ship caught in the harbour mouth is worse off than one at the quay.
  es: >-
    La respuesta depende del tiempo que quede. Un barco sorprendido en la boca del puerto corre más peligro que uno en
    el muelle.
  fr: La réponse dépend du temps qui reste. Un navire surpris à l’entrée du port risque plus qu’un navire à quai.
