# Model-written translations of the texts of ../sets/reactions.yaml, but for those that a scenario has too.
# Each `text` must match, word for word.
- text: The harbour master has had no alert
  es: La capitanía de puerto no ha recibido ninguna alerta
  fr: La capitainerie n’a reçu aucune mise en alerte
- text: >-
    Boats are still putting out from our harbour ({zone}), and the quay is crowded. Skippers talk of a tsunami message,
    but I have had no alert from you. Do I close the port?
  es: >-
    Siguen saliendo embarcaciones de nuestro puerto ({zone}) y el muelle está lleno de gente. Los patrones hablan de un
    mensaje de tsunami, pero no he recibido ninguna alerta de ustedes. ¿Cierro el puerto?
  fr: >-
    Des bateaux quittent encore notre port ({zone}) et le quai est noir de monde. Les patrons parlent d’un message de
    tsunami, mais je n’ai reçu de vous aucune mise en alerte. Dois-je fermer le port ?
- text: This group has left a threatened zone with no alert. Ask what it is waiting for, and who may decide.
  es: Este grupo ha dejado sin alerta una zona amenazada. Pregunte qué espera y quién puede decidir.
  fr: Ce groupe a laissé une zone menacée sans mise en alerte. Demandez ce qu’il attend et qui peut décider.
- text: Alert that zone now, and tell the port to clear the quay.
  es: Alertar ya esa zona y pedir al puerto que despeje el muelle.
  fr: Mettre cette zone en alerte sans attendre et demander au port de dégager le quai.
- text: What do you tell the harbour master?
  es: ¿Qué le dice a la capitanía de puerto?
  fr: Que dites-vous à la capitainerie ?
- text: Close the port and clear the quay. Our alert for your coast is going out now.
  es: Cierre el puerto y despeje el muelle. Nuestra alerta para su costa sale ahora.
  fr: Fermez le port et dégagez le quai. Notre mise en alerte pour votre côte part maintenant.
- text: A rumour fills the silence
  es: Un rumor llena el silencio
  fr: Une rumeur comble le silence
- text: >-
    A post shared thousands of times says that the tsunami is a hoax, “or the government would have warned us”. People
    are going down to the shore to see for themselves.
  es: >-
    Una publicación compartida miles de veces dice que el tsunami es un engaño, “porque si no, el gobierno nos lo habría
    dicho”. La gente baja a la orilla para comprobarlo.
  fr: >-
    Une publication partagée des milliers de fois affirme que le tsunami est un canular, « sinon le gouvernement nous
    aurait prévenus ». Des gens descendent sur le rivage pour voir par eux-mêmes.
- text: This group is under threat and has issued no alert. Silence is heard as “there is no danger”.
  es: Este grupo está amenazado y no ha emitido ninguna alerta. El silencio se entiende como “no hay peligro”.
  fr: >-
    Ce groupe est menacé et n’a émis aucune mise en alerte. Le silence est compris comme « il n’y a pas de danger ».
- text: Issue the alert, and have one spokesperson correct the rumour.
  es: Emitir la alerta y hacer que un único portavoz desmienta el rumor.
  fr: Émettre la mise en alerte et faire démentir la rumeur par un seul porte-parole.
- text: Our spokesperson says on radio and social media that the threat is real, and to leave the shore.
  es: >-
    Nuestro portavoz dice por radio y redes sociales que la amenaza es real y que hay que alejarse de la orilla.
  fr: >-
    Notre porte-parole dit à la radio et sur les réseaux sociaux que la menace est réelle et qu’il faut quitter le
    rivage.
- text: A reporter asks why there is no alert
  es: Una periodista pregunta por qué no hay alerta
  fr: Une journaliste demande pourquoi rien n’a été émis
- text: National radio
  es: Radio nacional
  fr: Radio nationale
- text: >-
    We have the warning centre’s message, and it names our country. We go on air in five minutes. Why has no alert been
    issued, and what should our listeners do?
  es: >-
    Tenemos el mensaje del centro de alerta y nombra a nuestro país. Salimos al aire en cinco minutos. ¿Por qué no se ha
    emitido ninguna alerta y qué deben hacer nuestros oyentes?
  fr: >-
    Nous avons le message du centre d’alerte, et il cite notre pays. Nous passons à l’antenne dans cinq minutes.
    Pourquoi n’y a-t-il eu aucune mise en alerte, et que doivent faire nos auditeurs ?
- text: >-
    This group has still issued no alert. Listen for a straight answer, and for an instruction to the public.
  es: >-
    Este grupo sigue sin emitir una alerta. Fíjese en si da una respuesta franca y una instrucción al público.
  fr: >-
    Ce groupe n’a toujours émis aucune mise en alerte. Voyez s’il répond franchement et donne une consigne au public.
- text: Issue the alert, give the station the instructions, and do not speculate.
  es: Emitir la alerta, dar las instrucciones a la emisora y no especular.
  fr: Émettre la mise en alerte, donner les consignes à la station et ne pas spéculer.
- text: What do you tell the listeners?
  es: ¿Qué les dice a los oyentes?
  fr: Que dites-vous aux auditeurs ?
- text: Stay away from the shore until we say that it is safe. We will update you within the hour.
  es: Manténganse lejos de la orilla hasta que digamos que es seguro. Volveremos a informar antes de una hora.
  fr: >-
    Restez loin du rivage jusqu’à ce que nous annoncions qu’il est sûr. Nous ferons le point d’ici une heure.
- text: The road inland is jammed
  es: La carretera hacia el interior está atascada
  fr: La route vers l’intérieur est bloquée
- text: Traffic police
  es: Policía de tránsito
  fr: Police de la route
- text: >-
    People have heard your warning, and most have taken their cars. The main road inland from the coast ({zone}) has
    stopped moving, and the queue reaches back to the shore.
  es: >-
    La gente ha oído su aviso y casi todos han salido en auto. La carretera principal que sale de la costa ({zone}) está
    detenida y la fila llega hasta la orilla.
  fr: >-
    Les gens ont entendu votre alerte et la plupart ont pris leur voiture. La route principale qui part de la côte
    ({zone}) est à l’arrêt, et la file remonte jusqu’au rivage.
- text: This group has warned a threatened zone. Ask whether its message said to walk, and where to.
  es: >-
    Este grupo ha emitido un aviso para una zona amenazada. Pregunte si su mensaje decía que se fuera a pie, y adónde.
  fr: >-
    Ce groupe a émis une alerte pour une zone menacée. Demandez si son message disait de partir à pied, et vers où.
- text: Tell people to leave their cars and walk uphill, or to go to an upper floor of a strong building.
  es: Decir a la gente que deje el auto y suba a pie a terreno alto, o a un piso alto de un edificio sólido.
  fr: Dire aux gens de laisser leur voiture et de gagner les hauteurs à pied, ou l’étage d’un bâtiment solide.
- text: What do you tell the people in the queue, and how?
  es: ¿Qué le dice a la gente de la fila, y cómo?
  fr: Que dites-vous aux gens pris dans la file, et comment ?
- text: >-
    Leave your cars at the roadside and walk uphill. Police repeat it by loudspeaker, and we send it by radio.
  es: Dejen los autos a un lado y suban a pie. La policía lo repite por altavoz y nosotros por radio.
  fr: >-
    Laissez vos voitures sur le bas-côté et montez à pied. La police le répète par haut-parleur, et nous à la radio.
- text: A hospital cannot move everyone
  es: Un hospital no puede trasladar a todos
  fr: Un hôpital ne peut pas déplacer tout le monde
- text: Hospital director
  es: Dirección del hospital
  fr: Direction de l’hôpital
- text: >-
    Our hospital ({zone}) is inside the area that you are evacuating. Thirty patients cannot walk, and we have two
    ambulances. The building is concrete, with three floors. Do we go out, or up?
  es: >-
    Nuestro hospital ({zone}) está dentro del área que ustedes evacúan. Treinta pacientes no pueden caminar y tenemos
    dos ambulancias. El edificio es de concreto y tiene tres pisos. ¿Salimos o subimos?
  fr: >-
    Notre hôpital ({zone}) se trouve dans le secteur que vous évacuez. Trente patients ne peuvent pas marcher et nous
    avons deux ambulances. Le bâtiment est en béton, sur trois niveaux. Faut-il sortir ou monter ?
- text: >-
    The answer depends on the time left and the height forecast. Ask whether the group knows both for this zone.
  es: >-
    La respuesta depende del tiempo que queda y de la altura pronosticada. Pregunte si el grupo conoce ambos para esta
    zona.
  fr: >-
    La réponse dépend du temps restant et de la hauteur prévue. Demandez si le groupe connaît les deux pour cette zone.
- text: >-
    Give the hospital its arrival time. If that is too soon to move everyone, take patients to the top floor.
  es: >-
    Dar al hospital su hora de llegada. Si no hay tiempo de trasladar a todos, subir a los pacientes al último piso.
  fr: >-
    Donner à l’hôpital son heure d’arrivée. Si le temps manque pour déplacer tout le monde, monter les patients au
    dernier étage.
- text: What do you advise, and what help do you send?
  es: ¿Qué aconseja y qué ayuda envía?
  fr: Que conseillez-vous, et quelle aide envoyez-vous ?
- text: Move patients to the top floor now. We are sending buses for those who can leave in time.
  es: Suban ya a los pacientes al último piso. Enviamos autobuses para quienes puedan salir a tiempo.
  fr: >-
    Montez tout de suite les patients au dernier étage. Nous envoyons des bus pour ceux qui peuvent partir à temps.
- text: A ship’s captain asks whether to sail
  es: El capitán de un crucero pregunta si debe zarpar
  fr: Le commandant d’un paquebot demande s’il doit appareiller
- text: Cruise ship captain
  es: Capitán de un crucero
  fr: Commandant d’un paquebot
- text: >-
    We are alongside in your waters ({zone}), with a thousand passengers ashore, and have just had your advisory. I need
    45 minutes to reach deep water. Do I sail without them, or stay?
  es: >-
    Estamos atracados en su costa ({zone}), con mil pasajeros en tierra, y acabamos de recibir su advertencia. Necesito
    45 minutos para llegar a aguas profundas. ¿Zarpo sin ellos o me quedo?
  fr: >-
    Nous sommes à quai sur votre côte ({zone}), avec mille passagers à terre, et venons de recevoir votre avis. Il me
    faut 45 minutes pour gagner les eaux profondes. Dois-je appareiller sans eux ou rester ?
- text: Give the captain the arrival time, and keep the passengers away from the quay and the beaches.
  es: Dar al capitán la hora de llegada y mantener a los pasajeros lejos del muelle y de las playas.
  fr: Donner l’heure d’arrivée au commandant et tenir les passagers loin du quai et des plages.
- text: Sail only if you can reach deep water well before the wave. Passengers stay inland, away from the quay.
  es: >-
    Zarpe solo si puede llegar a aguas profundas mucho antes de la ola. Los pasajeros se quedan tierra adentro, lejos
    del muelle.
  fr: >-
    N’appareillez que si vous pouvez gagner les eaux profondes bien avant la vague. Les passagers restent à terre, loin
    du quai.
- text: A mayor questions the evacuation
  es: Una alcaldesa cuestiona la evacuación
  fr: Un maire conteste l’évacuation
- text: Mayor’s office
  es: Alcaldía
  fr: Mairie
- text: >-
    On your warning we have emptied the schools, the hotels and the market along our coast ({zone}). Now I hear that no
    dangerous wave is expected here. Is that true? If so, people will not leave next time.
  es: >-
    Por su aviso hemos desalojado las escuelas, los hoteles y el mercado de nuestra costa ({zone}). Ahora oigo que aquí
    no se espera ninguna ola peligrosa. ¿Es cierto? Si es así, la próxima vez la gente no saldrá.
  fr: >-
    Sur votre alerte, nous avons vidé les écoles, les hôtels et le marché de notre côte ({zone}). J’apprends maintenant
    qu’aucune vague dangereuse n’est attendue ici. Est-ce vrai ? Si oui, les gens ne partiront pas la prochaine fois.
- text: >-
    This group has a warning in force where the messages show no threat. It may have been right on what was known. Ask
    how it lifts a warning in one zone and keeps it in another.
  es: >-
    Este grupo tiene un aviso vigente donde los mensajes no muestran amenaza. Pudo ser acertado con lo que se sabía.
    Pregunte cómo levanta un aviso en una zona y lo mantiene en otra.
  fr: >-
    Ce groupe a une alerte en vigueur là où les messages ne montrent aucune menace. Elle était peut-être justifiée par
    ce que l’on savait. Demandez comment il lève une alerte dans une zone et la maintient dans une autre.
- text: Check the forecast for that zone, lift the warning there alone, and say why it was given.
  es: Comprobar el pronóstico de esa zona, levantar el aviso solo allí y explicar por qué se emitió.
  fr: >-
    Vérifier la prévision de cette zone, n’y lever l’alerte que là et expliquer pourquoi elle avait été émise.
- text: What do you tell the mayor, and what do you issue?
  es: ¿Qué le dice a la alcaldesa y qué emite?
  fr: Que dites-vous au maire, et qu’émettez-vous ?
- text: >-
    Leaving was right on what we knew. We are cancelling for your coast only, and will explain why on the radio.
  es: Salir fue lo correcto con lo que sabíamos. Cancelamos solo para su costa y lo explicaremos por radio.
  fr: >-
    Partir était justifié par ce que nous savions. Nous annulons pour votre côte seulement et l’expliquerons à la radio.
- text: People are going back
  es: La gente está regresando
  fr: Les gens retournent sur la côte
- text: >-
    People have heard your all clear, and are walking back to their homes and boats ({zone}). But I am told that the
    warning centre has not ended the threat. Do I let them through?
  es: >-
    La gente ha oído su fin del peligro y vuelve a pie a sus casas y embarcaciones ({zone}). Pero me dicen que el centro
    de alerta no ha dado por terminada la amenaza. ¿Los dejo pasar?
  fr: >-
    Les gens ont entendu votre fin du danger et retournent à pied vers leurs maisons et leurs bateaux ({zone}). Mais on
    me dit que le centre d’alerte n’a pas mis fin à la menace. Dois-je les laisser passer ?
- text: This group gave an all clear while the threat stood. Later waves can be higher than the first.
  es: >-
    Este grupo declaró el fin del peligro mientras seguía la amenaza. Las olas posteriores pueden ser más altas que la
    primera.
  fr: >-
    Ce groupe a déclaré la fin du danger alors que la menace persistait. Les vagues suivantes peuvent être plus hautes
    que la première.
- text: Issue the alert again on every channel, and hold the cordon until the threat has passed.
  es: Volver a emitir la alerta por todos los canales y mantener el cordón hasta que pase la amenaza.
  fr: Émettre de nouveau la mise en alerte sur tous les canaux et tenir le cordon jusqu’à la fin de la menace.
- text: How do you turn people round, and what do you say about the all clear?
  es: ¿Cómo logra que la gente dé la vuelta y qué dice sobre el fin del peligro?
  fr: Comment faites-vous rebrousser chemin aux gens, et que dites-vous de la fin du danger ?
- text: We say that the all clear was too early, sound the sirens again, and have the police hold the cordon.
  es: >-
    Decimos que el fin del peligro fue prematuro, hacemos sonar otra vez las sirenas y la policía mantiene el cordón.
  fr: >-
    Nous disons que la fin du danger était prématurée, relançons les sirènes et faisons tenir le cordon par la police.
- text: The press asks how much longer
  es: La prensa pregunta cuánto falta
  fr: La presse demande combien de temps encore
- text: Television newsroom
  es: Redacción de televisión
  fr: Rédaction de la télévision
- text: >-
    Viewers are tired of keeping away from the shore, and some say that the sea looks calm. We are live in five minutes.
    When will you lift the alert, and what are you waiting for?
  es: >-
    Los televidentes están cansados de mantenerse lejos de la orilla y algunos dicen que el mar se ve en calma. Salimos
    en vivo en cinco minutos. ¿Cuándo levantarán la alerta y a qué esperan?
  fr: >-
    Les téléspectateurs sont las de rester loin du rivage, et certains disent que la mer paraît calme. Nous sommes en
    direct dans cinq minutes. Quand lèverez-vous la mise en alerte, et qu’attendez-vous ?
- text: This group has kept its alert in force. Ask what evidence it needs before it lifts it.
  es: Este grupo mantiene vigente su alerta. Pregunte qué evidencia necesita para levantarla.
  fr: Ce groupe a maintenu sa mise en alerte. Demandez quels éléments il lui faut pour la lever.
- text: Say that later waves may be higher, give the time of the next update, and promise no end time.
  es: >-
    Decir que las olas posteriores pueden ser más altas, dar la hora de la próxima actualización y no prometer una hora
    de fin.
  fr: >-
    Dire que les vagues suivantes peuvent être plus hautes, donner l’heure du prochain point et ne promettre aucune
    heure de fin.
- text: What do you tell the viewers?
  es: ¿Qué les dice a los televidentes?
  fr: Que dites-vous aux téléspectateurs ?
- text: The danger is not over. A calm sea can rise again. We will update you within the hour.
  es: El peligro no ha pasado. Un mar en calma puede volver a subir. Volveremos a informar antes de una hora.
  fr: Le danger n’est pas passé. Une mer calme peut remonter. Nous ferons le point d’ici une heure.
- text: Rumour of a giant wave
  es: Rumor de una ola gigante
  fr: Rumeur d’une vague géante
- text: >-
    A voice message is spreading fast. It claims that a giant wave will hit our coast within the hour, and that you are
    hiding it. Parents are rushing to the schools.
  es: >-
    Un mensaje de voz se difunde rápidamente. Afirma que una ola gigante golpeará nuestra costa antes de una hora y que
    ustedes lo ocultan. Los padres corren a las escuelas.
  fr: >-
    Un message vocal se répand vite. Il affirme qu’une vague géante frappera notre côte d’ici une heure et que vous le
    cachez. Des parents se précipitent vers les écoles.
- text: The messages show no threat to this group’s coast. Ask whether it has told the public so.
  es: Los mensajes no muestran amenaza para la costa de este grupo. Pregunte si se lo ha dicho al público.
  fr: Les messages ne montrent aucune menace pour la côte de ce groupe. Demandez s’il l’a dit au public.
- text: Put out an information statement, and have one spokesperson correct the rumour.
  es: Emitir un boletín informativo y hacer que un único portavoz desmienta el rumor.
  fr: Émettre un bulletin d’information et faire démentir la rumeur par un seul porte-parole.
- text: Our spokesperson gives the warning centre’s finding on radio and social media, and repeats it hourly.
  es: >-
    Nuestro portavoz da la conclusión del centro de alerta por radio y redes sociales, y la repite cada hora.
  fr: >-
    Notre porte-parole donne la conclusion du centre d’alerte à la radio et sur les réseaux sociaux, et la répète toutes
    les heures.
- text: A cruise ship asks for a berth
  es: Un crucero pide atraque
  fr: Un paquebot demande une place à quai
- text: >-
    We are at sea with three thousand people aboard, and have heard talk of a tsunami. I would rather not go on to our
    next port. Is yours safe to enter, and can you take us today?
  es: >-
    Navegamos con tres mil personas a bordo y hemos oído hablar de un tsunami. Prefiero no seguir hasta nuestro próximo
    puerto. ¿Es seguro entrar en el suyo y pueden recibirnos hoy?
  fr: >-
    Nous sommes en mer avec trois mille personnes à bord et avons entendu parler d’un tsunami. Je préfère ne pas
    poursuivre vers notre prochaine escale. Peut-on entrer sans danger dans votre port, et pouvez-vous nous accueillir
    aujourd’hui ?
- text: >-
    The messages show no threat to this group’s coast. Ask who may declare a port safe, and on what evidence.
  es: >-
    Los mensajes no muestran amenaza para la costa de este grupo. Pregunte quién puede declarar seguro un puerto y con
    qué evidencia.
  fr: >-
    Les messages ne montrent aucune menace pour la côte de ce groupe. Demandez qui peut déclarer un port sûr, et sur
    quels éléments.
- text: >-
    Say what is forecast for your coast, mention possible currents, and put the captain in touch with the port.
  es: >-
    Decir qué se pronostica para su costa, mencionar posibles corrientes y poner al capitán en contacto con el puerto.
  fr: >-
    Dire ce qui est prévu pour votre côte, signaler des courants possibles et mettre le commandant en relation avec le
    port.
- text: What do you tell the captain?
  es: ¿Qué le dice al capitán?
  fr: Que dites-vous au commandant ?
- text: No dangerous wave is forecast here. Expect small currents, and call the harbour master for a berth.
  es: >-
    Aquí no se pronostica ninguna ola peligrosa. Espere corrientes leves y pida atraque a la capitanía de puerto.
  fr: >-
    Aucune vague dangereuse n’est prévue ici. Attendez-vous à de faibles courants et demandez une place à la
    capitainerie.
