# Model-written translations of the texts of ../southern-cuba-tabletop.yaml, but for those in shared.yaml.
# Each `text` must match the scenario's, word for word.
- text: Southern Cuba tabletop
  es: Ejercicio de mesa del sur de Cuba
  fr: Exercice sur table du sud de Cuba
- text: >-
    A strong earthquake off southern Cuba sends a tsunami across the northern Caribbean. Each group acts as its
    national warning centre, in five rounds. Every figure is illustrative: made for practice, and no use for planning.
  es: >-
    Un fuerte terremoto frente al sur de Cuba genera un tsunami en el norte del Caribe. Cada grupo actúa como su
    centro nacional de alerta, en cinco rondas. Todas las cifras son ilustrativas: sirven para practicar, no para
    planificar.
  fr: >-
    Un fort séisme au large du sud de Cuba provoque un tsunami dans le nord de la Caraïbe. Chaque groupe joue son
    centre national d’alerte, en cinq tours. Tous les chiffres sont illustratifs : faits pour s’exercer, pas pour
    planifier.
- text: >-
    The rounds, their times and the topics of the questions follow a published 90-minute tsunami tabletop set off
    southern Cuba, which gives no figures. The figures here are illustrative, and they and the wording are this
    project's own.
  es: >-
    Las rondas, sus horas y los temas de las preguntas siguen un ejercicio de mesa publicado, de 90 minutos, sobre un
    tsunami frente al sur de Cuba, que no da cifras. Las de aquí son ilustrativas y, como la redacción, son de este
    proyecto.
  fr: >-
    Les tours, leurs heures et les thèmes des questions suivent un exercice sur table publié, de 90 minutes, sur un
    tsunami au sud de Cuba, qui ne donne aucun chiffre. Ceux d’ici sont illustratifs et, comme les textes, propres à
    ce projet.
- text: >-
    The earthquake is invented: 19.6 N 76.6 W, with the final magnitude and the depth of the Gulf of Honduras
    scenario. Distance is the great circle from it, by way of the Windward Passage (20.0 N 73.8 W) for places both
    north of 19.5 N and east of 75 W. The wave travels at 660 km/h, which gives six published open-water times of the
    Honduras scenario to within 20 minutes. Kingston, Santa Cruz del Sur and Nueva Gerona lie behind shallows and get
    the extra 45, 160 and 226 minutes they take in that scenario. Height in metres is 300 divided by the distance in
    kilometres, and a country's band is that of its highest listed place. A gauge at each place reads that height ten
    minutes after the first wave.
  es: >-
    El terremoto es inventado: 19,6 N 76,6 O, con la magnitud final y la profundidad del escenario del golfo de
    Honduras. La distancia es la del círculo máximo desde él, pasando por el paso de los Vientos (20,0 N 73,8 O) para
    los lugares situados a la vez al norte de 19,5 N y al este de 75 O. La ola viaja a 660 km/h, lo que reproduce seis
    horas de llegada en mar abierto publicadas para el escenario de Honduras con un margen de 20 minutos. Kingston,
    Santa Cruz del Sur y Nueva Gerona están tras aguas poco profundas y suman los 45, 160 y 226 minutos adicionales
    que tardan en ese escenario. La altura en metros es 300 dividido por la distancia en kilómetros, y el rango de un
    país es el de su lugar con mayor altura. Un mareógrafo en cada lugar marca esa altura diez minutos después de la
    primera ola.
  fr: >-
    Le séisme est inventé : 19,6 N 76,6 O, avec la magnitude finale et la profondeur du scénario du golfe du Honduras.
    La distance est celle du grand cercle depuis ce point, par le passage du Vent (20,0 N 73,8 O) pour les lieux à la
    fois au nord de 19,5 N et à l’est de 75 O. La vague avance à 660 km/h, ce qui redonne à 20 minutes près six heures
    d’arrivée en eau libre publiées pour le scénario du Honduras. Kingston, Santa Cruz del Sur et Nueva Gerona sont
    derrière des hauts-fonds et reçoivent les 45, 160 et 226 minutes de plus qu’il leur faut dans ce scénario. La
    hauteur en mètres vaut 300 divisé par la distance en kilomètres, et la tranche d’un pays est celle de son lieu
    cité à la plus forte hauteur. En chaque lieu, un marégraphe relève cette hauteur dix minutes après la première
    vague.
- text: Exercise control
  es: Control del ejercicio
  fr: Direction de l’exercice
- text: |-
    People in south-eastern Cuba report long, heavy shaking from an earthquake offshore. It has also been felt in Jamaica and western Haiti.

    No magnitude is known yet, and the warning centre has sent nothing.
  es: |-
    En el sureste de Cuba se informa de una sacudida larga e intensa por un terremoto mar adentro. También se ha sentido en Jamaica y el oeste de Haití.

    Aún no se conoce la magnitud, y el centro de alerta no ha enviado nada.
  fr: |-
    Dans le sud-est de Cuba, on signale des secousses longues et violentes dues à un séisme en mer. Il a aussi été ressenti en Jamaïque et dans l’ouest d’Haïti.

    La magnitude n’est pas encore connue, et le centre d’alerte n’a rien envoyé.
- text: Where shaking is strong, send people away from the shore without waiting. Call in duty staff.
  es: Donde la sacudida sea fuerte, alejar a la gente de la costa sin esperar. Convocar al personal de guardia.
  fr: >-
    Là où les secousses sont fortes, éloigner la population du rivage sans attendre. Convoquer le personnel
    d’astreinte.
- text: >-
    The warning centre has located the earthquake and sent its first message. It lists places within 300 km, with
    arrival times but no wave heights. Its figures are illustrative.
  es: >-
    El centro de alerta ha localizado el terremoto y ha enviado su primer mensaje. Enumera lugares en un radio de 300
    km, con horas de llegada, pero sin alturas de ola. Sus cifras son ilustrativas.
  fr: >-
    Le centre d’alerte a localisé le séisme et envoyé son premier message. Il cite les lieux dans un rayon de 300 km,
    avec des heures d’arrivée mais sans hauteurs de vague. Ses chiffres sont illustratifs.
- text: Cuba, Jamaica and Haiti alert their coasts at once. The others call in staff and stand by.
  es: Cuba, Jamaica y Haití alertan a sus costas de inmediato. Los demás convocan al personal y quedan a la espera.
  fr: >-
    Cuba, la Jamaïque et Haïti alertent aussitôt leurs côtes. Les autres convoquent leur personnel et se tiennent
    prêts.
- text: >-
    On these illustrative times Santiago de Cuba has one minute, Montego Bay ten and Jérémie nineteen. Only Cuba,
    Jamaica and Haiti are named: ask the others what they do while they wait. Remind groups to issue their product,
    since that is what sets their lead time.
  es: >-
    Con estas horas ilustrativas, Santiago de Cuba tiene un minuto, Montego Bay diez y Jérémie diecinueve. Solo se
    nombra a Cuba, Jamaica y Haití: pregunte a los demás qué hacen mientras esperan. Recuerde a los grupos que emitan
    su producto, pues eso fija su tiempo de anticipación.
  fr: >-
    Avec ces heures illustratives, Santiago de Cuba a une minute, Montego Bay dix et Jérémie dix-neuf. Seuls Cuba, la
    Jamaïque et Haïti sont cités : demandez aux autres ce qu’ils font en attendant. Rappelez aux groupes d’émettre
    leur produit, car c’est lui qui fixe leur temps d’avance.
- text: |-
    The second message brings a forecast of wave heights, and the first readings from gauges in Cuba and Jamaica. Its figures are illustrative.

    An estimate of the earthquake's own impact, also illustrative, is in. Shaking was severe along the coast west of Santiago de Cuba and very strong in the city. Many casualties are likely, older buildings have collapsed, and landslides have cut the coast road.
  es: |-
    El segundo mensaje trae un pronóstico de alturas de ola y las primeras lecturas de mareógrafos de Cuba y Jamaica. Sus cifras son ilustrativas.

    Llega una estimación, también ilustrativa, del impacto del propio terremoto. La sacudida fue severa en la costa al oeste de Santiago de Cuba y muy fuerte en la ciudad. Es probable que haya muchas víctimas, se han derrumbado edificios antiguos y los deslizamientos han cortado la carretera costera.
  fr: |-
    Le deuxième message apporte une prévision des hauteurs de vague et les premiers relevés de marégraphes de Cuba et de Jamaïque. Ses chiffres sont illustratifs.

    Une estimation de l’impact du séisme, illustrative elle aussi, est arrivée. Les secousses ont été sévères sur la côte à l’ouest de Santiago de Cuba et très fortes en ville. De nombreuses victimes sont probables, des bâtiments anciens se sont effondrés et des glissements de terrain ont coupé la route côtière.
- text: "The low-lying towns that face the earthquake: they are crowded, and have the least time."
  es: "Los pueblos bajos frente al terremoto: están muy poblados y son los que menos tiempo tienen."
  fr: "Les villes basses face au séisme : elles sont très peuplées et ont le moins de temps."
- text: >-
    Each of the eight countries sets its level from its band. The reference is a warning for Cuba, Jamaica and Haiti,
    and an advisory for the other five.
  es: >-
    Cada uno de los ocho países fija su nivel según su rango de altura. La referencia es aviso para Cuba, Jamaica y
    Haití, y advertencia para los otros cinco.
  fr: >-
    Chacun des huit pays fixe son niveau d’après sa tranche de hauteur. La référence est l’alerte pour Cuba, la
    Jamaïque et Haïti, et l’avis pour les cinq autres.
- text: >-
    Five more countries are named; on these illustrative times the Cayman Islands have one minute and the Bahamas six.
    Ask how damaged roads and communications change an evacuation.
  es: >-
    Se nombra a cinco países más; con estas horas ilustrativas, las Islas Caimán tienen un minuto y las Bahamas seis.
    Pregunte cómo cambia una evacuación con carreteras y comunicaciones dañadas.
  fr: >-
    Cinq autres pays sont cités ; avec ces heures illustratives, les îles Caïmans ont une minute et les Bahamas six.
    Demandez ce que des routes et des communications endommagées changent à une évacuation.
- text: |-
    More than four hours have passed since the earthquake, whose magnitude has been revised upward. Gauges from the Bahamas to Colombia have recorded the waves.

    The warning centre's sixth message says that the threat continues. Its figures are illustrative.
  es: |-
    Han pasado más de cuatro horas desde el terremoto, cuya magnitud se ha revisado al alza. Mareógrafos desde las Bahamas hasta Colombia han registrado las olas.

    El sexto mensaje del centro de alerta dice que la amenaza continúa. Sus cifras son ilustrativas.
  fr: |-
    Plus de quatre heures ont passé depuis le séisme, dont la magnitude a été revue à la hausse. Des marégraphes ont enregistré les vagues, des Bahamas à la Colombie.

    Le sixième message du centre d’alerte indique que la menace persiste. Ses chiffres sont illustratifs.
- text: >-
    This message lists only Nueva Gerona, the one place still to be reached; the first wave in Cuba came hours ago.
    Ask how groups keep people away from the coast for this long.
  es: >-
    Este mensaje solo menciona Nueva Gerona, el único lugar al que aún no ha llegado la ola; la primera llegó a Cuba
    hace horas. Pregunte cómo mantienen los grupos a la gente lejos de la costa tanto tiempo.
  fr: >-
    Ce message ne cite que Nueva Gerona, seul lieu pas encore atteint ; la première vague a touché Cuba il y a des
    heures. Demandez comment les groupes tiennent la population loin de la côte si longtemps.
- text: |-
    The warning centre's ninth message is its last: the threat has passed. Destructive waves have struck the coasts nearest the earthquake, where the sea may go on rising and falling by 0.3 m. The figures are illustrative.

    Rescue teams are asking where to go, and evacuees are asking when they can go home.
  es: |-
    El noveno mensaje del centro de alerta es el último: la amenaza ha pasado. Olas destructivas han golpeado las costas más cercanas al terremoto, donde el mar puede seguir subiendo y bajando 0,3 m. Las cifras son ilustrativas.

    Los equipos de rescate preguntan adónde ir, y los evacuados, cuándo pueden volver a casa.
  fr: |-
    Le neuvième message du centre d’alerte est le dernier : la menace est passée. Des vagues destructrices ont frappé les côtes les plus proches du séisme, où la mer peut encore monter et descendre de 0,3 m. Les chiffres sont illustratifs.

    Les secours demandent où aller, et les évacués, quand ils pourront rentrer.
- text: The sea draws back
  es: El mar se retira
  fr: La mer se retire
- text: Coastal police post
  es: Puesto de policía costero
  fr: Poste de police côtier
- text: >-
    An officer reports that the sea has drained out of a fishing harbour, and that people are walking out to film it.
    Nobody has confirmed the report.
  es: >-
    Un agente informa de que el mar se ha retirado de un puerto pesquero y de que la gente se adentra para grabarlo.
    Nadie lo ha confirmado.
  fr: >-
    Un agent signale que la mer s’est retirée d’un port de pêche et que des gens s’avancent pour filmer. Personne ne
    l’a confirmé.
- text: What do you tell the officer, and whom else do you tell?
  es: ¿Qué le dice al agente, y a quién más informa?
  fr: Que dites-vous à l’agent, et qui d’autre prévenez-vous ?
- text: Get everyone to high ground now. We are telling the neighbouring towns and the warning centre.
  es: Lleve a todos a zonas altas ahora. Estamos informando a los pueblos vecinos y al centro de alerta.
  fr: >-
    Faites gagner les hauteurs à tout le monde, tout de suite. Nous prévenons les villes voisines et le centre
    d’alerte.
- text: Treat it as a natural warning, clear the shore at once, and pass the report on.
  es: Tratarlo como una señal natural, desalojar la costa de inmediato y retransmitir el informe.
  fr: Y voir un signe naturel, évacuer aussitôt le rivage et relayer le signalement.
- text: Best sent in the first two rounds. See whether a group waits for the warning centre before acting.
  es: Conviene enviarlo en las dos primeras rondas. Observe si un grupo espera al centro de alerta antes de actuar.
  fr: >-
    À envoyer de préférence pendant les deux premiers tours. Voyez si un groupe attend le centre d’alerte pour agir.
- text: Power cut at your centre
  es: Apagón en su centro
  fr: Coupure de courant dans votre centre
- text: >-
    Your building has lost power and its internet link. The generator runs the lights and the radio, and nothing else.
  es: >-
    Su edificio se ha quedado sin electricidad y sin internet. El generador alimenta las luces y la radio, y nada más.
  fr: >-
    Votre bâtiment n’a plus de courant ni d’accès à internet. Le groupe électrogène alimente l’éclairage et la radio,
    rien d’autre.
- text: How do you receive the next message, and send out your own?
  es: ¿Cómo recibe el próximo mensaje y cómo envía el suyo?
  fr: Comment recevez-vous le prochain message, et comment envoyez-vous le vôtre ?
- text: Our alternate focal point reads it to us by radio, and sends out our product for us.
  es: Nuestro punto focal alterno nos lo lee por radio y envía nuestro producto por nosotros.
  fr: Notre point focal suppléant nous le lit par radio et diffuse notre produit à notre place.
- text: Switch to a channel that needs no internet, or hand over to the alternate focal point.
  es: Pasar a un canal que no necesite internet, o ceder la función al punto focal alterno.
  fr: Passer à un canal qui n’a pas besoin d’internet, ou laisser la main au point focal suppléant.
- text: Ask when the fallback was last tested.
  es: Pregunte cuándo se probó por última vez el sistema de respaldo.
  fr: Demandez quand la solution de secours a été testée pour la dernière fois.
- text: The minister wants a briefing
  es: El ministro pide un informe
  fr: Le ministre veut un point de situation
- text: Minister's office
  es: Despacho del ministro
  fr: Cabinet du ministre
- text: >-
    The minister goes on air in five minutes and wants to say that the danger is over, so as not to frighten visitors.
  es: >-
    El ministro sale al aire en cinco minutos y quiere decir que el peligro ha pasado, para no asustar a los
    visitantes.
  fr: >-
    Le ministre passe à l’antenne dans cinq minutes et veut dire que le danger est passé, pour ne pas effrayer les
    visiteurs.
- text: Which three sentences do you give the minister?
  es: ¿Qué tres frases le da al ministro?
  fr: Quelles trois phrases donnez-vous au ministre ?
- text: The danger is not over. Stay away from the shore. We will update you within the hour.
  es: El peligro no ha pasado. No se acerquen a la costa. Volveremos a informar antes de una hora.
  fr: Le danger n’est pas passé. Restez loin du rivage. Nous ferons un point dans l’heure.
- text: No threat is forecast for our coast. We are still watching. We will update you within the hour.
  es: No se pronostica amenaza para nuestra costa. Seguimos atentos. Volveremos a informar antes de una hora.
  fr: Aucune menace n’est prévue pour notre côte. Nous restons attentifs. Nous ferons un point dans l’heure.
- text: Give the level in force, what people should do, and when the next update will come.
  es: Dar el nivel vigente, lo que debe hacer la gente y cuándo habrá nueva información.
  fr: Donner le niveau en vigueur, la conduite à tenir et l’heure du prochain point.
- text: Send it before the final message.
  es: Envíelo antes del mensaje final.
  fr: Envoyez-le avant le message final.
