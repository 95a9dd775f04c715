# Model-written translations of the texts of ../gulf-of-honduras-tabletop.yaml, but for those in shared.yaml.
# Each `text` must match the scenario's, word for word.
- text: Gulf of Honduras tabletop
  es: Ejercicio de mesa del golfo de Honduras
  fr: Exercice sur table du golfe du Honduras
- text: >-
    A magnitude 7.6 earthquake north of Honduras sends a tsunami across the western Caribbean. Each group acts as its
    national warning centre, from the first shaking to the all clear.
  es: >-
    Un terremoto de magnitud 7,6 al norte de Honduras genera un tsunami en el Caribe occidental. Cada grupo actúa como
    su centro nacional de alerta, desde la primera sacudida hasta el fin del peligro.
  fr: >-
    Un séisme de magnitude 7,6 au nord du Honduras provoque un tsunami dans l’ouest de la Caraïbe. Chaque groupe joue
    son centre national d’alerte, des premières secousses à la fin du danger.
- text: >-
    Figures are from messages 1, 2, 6 and 7 of the CARIBE WAVE 23 handbook (UNESCO/IOC Technical Series 178, volume 1,
    annexes IV and VII). Ten distant gauges of message 7, and the wave periods of four others, are illegible in the
    copy used and are left out. The wording is this project's own.
  es: >-
    Las cifras proceden de los mensajes 1, 2, 6 y 7 del manual de CARIBE WAVE 23 (Colección Técnica 178 de la
    COI/UNESCO, volumen 1, anexos IV y VII). Se omiten diez mareógrafos lejanos del mensaje 7 y los períodos de ola de
    otros cuatro, ilegibles en la copia utilizada. La redacción es de este proyecto.
  fr: >-
    Les chiffres viennent des messages 1, 2, 6 et 7 du manuel CARIBE WAVE 23 (Série technique 178 de la COI/UNESCO,
    volume 1, annexes IV et VII). Dix marégraphes lointains du message 7 et les périodes de quatre autres, illisibles
    dans l’exemplaire utilisé, sont omis. Les textes sont propres à ce projet.
- text: |-
    A strong earthquake has just struck off the north coast of Honduras. People along the Gulf of Honduras report long, heavy shaking, and lighter shaking is reported far inland.

    No magnitude is known yet, and the warning centre has sent nothing.
  es: |-
    Acaba de ocurrir un fuerte terremoto frente a la costa norte de Honduras. En el golfo de Honduras se informa de una sacudida larga e intensa, y de otra más leve muy tierra adentro.

    Aún no se conoce la magnitud, y el centro de alerta no ha enviado nada.
  fr: |-
    Un fort séisme vient de se produire au large de la côte nord du Honduras. Autour du golfe du Honduras, on signale des secousses longues et violentes, et de plus légères loin dans les terres.

    La magnitude n’est pas encore connue, et le centre d’alerte n’a rien envoyé.
- text: >-
    The warning centre has located the earthquake and sent its first message. It rests on the size and position of the
    earthquake alone, so it gives arrival times but no wave heights.
  es: >-
    El centro de alerta ha localizado el terremoto y ha enviado su primer mensaje. Se basa solo en el tamaño y la
    ubicación del terremoto, por lo que da horas de llegada, pero no alturas de ola.
  fr: >-
    Le centre d’alerte a localisé le séisme et envoyé son premier message. Fondé sur la seule taille et la position du
    séisme, celui-ci donne des heures d’arrivée, mais aucune hauteur de vague.
- text: No time is given for our country
  es: No se da hora para nuestro país
  fr: Aucune heure n’est donnée pour notre pays
- text: >-
    Puerto Cortés has eight minutes. Only Honduras, Belize and Guatemala are named: ask the others what they do while
    they wait. Remind groups to issue their product, since that is what sets their lead time.
  es: >-
    Puerto Cortés tiene ocho minutos. Solo se nombra a Honduras, Belice y Guatemala: pregunte a los demás qué hacen
    mientras esperan. Recuerde a los grupos que emitan su producto, pues eso fija su tiempo de anticipación.
  fr: >-
    Puerto Cortés a huit minutes. Seuls le Honduras, le Belize et le Guatemala sont cités : demandez aux autres ce
    qu’ils font en attendant. Rappelez aux groupes d’émettre leur produit, car c’est lui qui fixe leur temps d’avance.
- text: |-
    The second message brings a forecast of wave heights, and the first readings from gauges in Honduras.

    A first estimate of the earthquake's own impact is also in. Shaking reached intensity IX on the north-west coast of Honduras, and VIII in San Pedro Sula. Casualties may number between 10,000 and 100,000, with widespread damage to buildings.
  es: |-
    El segundo mensaje trae un pronóstico de alturas de ola y las primeras lecturas de mareógrafos de Honduras.

    Llega también una primera estimación del impacto del propio terremoto. La sacudida alcanzó intensidad IX en la costa noroeste de Honduras y VIII en San Pedro Sula. Podría haber entre 10 000 y 100 000 víctimas, con daños generalizados en los edificios.
  fr: |-
    Le deuxième message apporte une prévision des hauteurs de vague et les premiers relevés de marégraphes du Honduras.

    Une première estimation de l’impact du séisme lui-même arrive aussi. Les secousses ont atteint l’intensité IX sur la côte nord-ouest du Honduras et VIII à San Pedro Sula. Il pourrait y avoir de 10 000 à 100 000 victimes, et des dégâts étendus aux bâtiments.
- text: >-
    Mexico, Cuba, the Cayman Islands and Jamaica are named for the first time. Ask how damaged roads and
    communications change an evacuation.
  es: >-
    Se nombra por primera vez a México, Cuba, las Islas Caimán y Jamaica. Pregunte cómo cambia una evacuación con
    carreteras y comunicaciones dañadas.
  fr: >-
    Le Mexique, Cuba, les îles Caïmans et la Jamaïque sont cités pour la première fois. Demandez ce que des routes et
    des communications endommagées changent à une évacuation.
- text: |-
    Three and a half hours have passed since the earthquake, whose magnitude has been revised upward. Gauges around the western Caribbean have recorded the waves.

    The warning centre's sixth message says that the threat continues.
  es: |-
    Han pasado tres horas y media desde el terremoto, cuya magnitud se ha revisado al alza. Mareógrafos de todo el Caribe occidental han registrado las olas.

    El sexto mensaje del centro de alerta dice que la amenaza continúa.
  fr: |-
    Trois heures et demie ont passé depuis le séisme, dont la magnitude a été revue à la hausse. Des marégraphes de tout l’ouest de la Caraïbe ont enregistré les vagues.

    Le sixième message du centre d’alerte indique que la menace persiste.
- text: |-
    The warning centre has sent its last message: the threat has largely passed. Destructive waves have struck the coasts nearest the earthquake, and the sea there is still unsettled.

    Rescue teams are asking where to go, and evacuees are asking when they can go home.
  es: |-
    El centro de alerta ha enviado su último mensaje: la amenaza ha pasado en gran medida. Olas destructivas han golpeado las costas más cercanas al terremoto, y allí el mar sigue agitado.

    Los equipos de rescate preguntan adónde ir, y los evacuados, cuándo pueden volver a casa.
  fr: |-
    Le centre d’alerte a envoyé son dernier message : la menace est en grande partie passée. Des vagues destructrices ont frappé les côtes les plus proches du séisme, où la mer reste agitée.

    Les secours demandent où aller, et les évacués, quand ils pourront rentrer.
- text: >-
    Violent shaking threw people to the ground in Puerto Cortés. Dust is rising over the town, and the power is out. It
    seemed to go on for a minute or more.
  es: >-
    Una sacudida violenta tiró a la gente al suelo en Puerto Cortés. Se levanta polvo sobre la localidad y no hay
    electricidad. Pareció durar un minuto o más.
  fr: >-
    De violentes secousses ont jeté les gens à terre à Puerto Cortés. De la poussière s’élève au-dessus des toits et le
    courant est coupé. Cela a semblé durer une minute ou plus.
- text: >-
    Shaking was strong in Dangriga. Goods fell from shelves, plaster cracked, and people ran outside. It seemed to go on
    for a minute or more.
  es: >-
    La sacudida fue fuerte en Dangriga. Cayeron cosas de los estantes, se agrietó el revoque y la gente salió corriendo
    a la calle. Pareció durar un minuto o más.
  fr: >-
    Les secousses ont été fortes à Dangriga. Des objets sont tombés des étagères, les enduits se sont fissurés et les
    gens se sont précipités dehors. Cela a semblé durer une minute ou plus.
- text: >-
    Shaking was strong in Puerto Barrios. Goods fell from shelves, plaster cracked, and people ran outside. It seemed to
    go on for a minute or more.
  es: >-
    La sacudida fue fuerte en Puerto Barrios. Cayeron cosas de los estantes, se agrietó el revoque y la gente salió
    corriendo a la calle. Pareció durar un minuto o más.
  fr: >-
    Les secousses ont été fortes à Puerto Barrios. Des objets sont tombés des étagères, les enduits se sont fissurés et
    les gens se sont précipités dehors. Cela a semblé durer une minute ou plus.
- text: >-
    Nearly everyone in Chetumal felt the shaking. Small objects fell, and calls are coming in. It seemed to go on for a
    minute or more.
  es: >-
    En Chetumal casi todos sintieron la sacudida. Cayeron objetos pequeños y están entrando llamadas. Pareció durar un
    minuto o más.
  fr: >-
    Presque tout le monde a ressenti les secousses à Chetumal. De petits objets sont tombés, et les appels affluent.
    Cela a semblé durer une minute ou plus.
- text: Light shaking was felt indoors in parts of your country. Windows rattled, and a few people have called.
  es: >-
    En partes de su país se sintió una sacudida leve dentro de los edificios. Vibraron las ventanas y han llamado
    algunas personas.
  fr: >-
    De légères secousses ont été ressenties à l’intérieur des bâtiments dans une partie de votre pays. Les vitres ont
    vibré, et quelques personnes ont appelé.
- text: A few people on upper floors noticed a slow swaying. Most felt nothing.
  es: Algunas personas en pisos altos notaron un balanceo lento. La mayoría no sintió nada.
  fr: Quelques personnes dans les étages élevés ont perçu un lent balancement. La plupart n’ont rien senti.
- text: >-
    Nearly everyone in Ocotal felt the shaking. Small objects fell, and calls are coming in. It seemed to go on for a
    minute or more.
  es: >-
    En Ocotal casi todos sintieron la sacudida. Cayeron objetos pequeños y están entrando llamadas. Pareció durar un
    minuto o más.
  fr: >-
    Presque tout le monde a ressenti les secousses à Ocotal. De petits objets sont tombés, et les appels affluent. Cela
    a semblé durer une minute ou plus.
- text: No shaking has been reported in your country.
  es: No se ha informado de ninguna sacudida en su país.
  fr: Aucune secousse n’a été signalée dans votre pays.
