# Model-written translations of the texts of ../mount-pelee-2023.yaml, but for those in shared.yaml.
# Each `text` must match the scenario's, word for word.
- text: Mount Pelée (CARIBE WAVE 23)
  es: Monte Pelée (CARIBE WAVE 23)
  fr: Montagne Pelée (CARIBE WAVE 23)
- text: >-
    A flank of Mount Pelée on Martinique collapses into the sea. There is no large earthquake to feel and no height
    forecast, and the wave reaches three islands before the first message. Each group acts as its national warning
    centre; the two volcano notices go only to a group named Warning centre.
  es: >-
    Un flanco del monte Pelée, en Martinica, se desploma en el mar. No se siente ningún gran terremoto ni hay
    pronóstico de alturas, y la ola llega a tres islas antes del primer mensaje. Cada grupo actúa como su centro
    nacional de alerta; las dos notificaciones volcánicas solo van a un grupo llamado Centro de alerta.
  fr: >-
    Un flanc de la montagne Pelée, en Martinique, s’effondre dans la mer. Aucun grand séisme n’est ressenti, aucune
    hauteur n’est prévue, et la vague atteint trois îles avant le premier message. Chaque groupe joue son centre
    national d’alerte ; les deux notifications volcaniques ne vont qu’à un groupe nommé Centre d’alerte.
- text: Choose an alert level for a volcanic tsunami, from arrival times and gauge readings alone.
  es: Elegir un nivel de alerta para un tsunami volcánico, solo con horas de llegada y lecturas de mareógrafos.
  fr: >-
    Choisir un niveau d’alerte pour un tsunami volcanique, d’après les seules heures d’arrivée et les relevés des
    marégraphes.
- text: Work out how the nearest coasts are warned when the wave outruns the first message.
  es: Determinar cómo se alerta a las costas más cercanas cuando la ola se adelanta al primer mensaje.
  fr: Déterminer comment prévenir les côtes les plus proches quand la vague devance le premier message.
- text: Decide when to lower or cancel the alert, and who gives the all clear.
  es: Decidir cuándo bajar o cancelar la alerta, y quién declara el fin del peligro.
  fr: Décider quand abaisser ou annuler la mise en alerte, et qui déclare la fin du danger.
- text: >-
    Figures are from the CARIBE WAVE 23 handbook (UNESCO/IOC Technical Series 178, volume 1, annexes V and VII).
    Damaged rows are read from other messages, and Pirates Bay is placed at 11.3 N. Ten gauges first listed in message
    5, any new in message 6, and the position of San Andrés are illegible in the copy used and are left out. The
    wording and the reserve injects are this project's own.
  es: >-
    Las cifras proceden del manual de CARIBE WAVE 23 (Colección Técnica 178 de la COI/UNESCO, volumen 1, anexos V y
    VII). Las filas dañadas se leen de otros mensajes, y Pirates Bay se sitúa en 11,3 N. Se omiten diez mareógrafos
    que aparecen por primera vez en el mensaje 5, los nuevos del mensaje 6 y la posición de San Andrés, ilegibles en
    la copia utilizada. La redacción y los inyectos de reserva son de este proyecto.
  fr: >-
    Les chiffres viennent du manuel CARIBE WAVE 23 (Série technique 178 de la COI/UNESCO, volume 1, annexes V et VII).
    Les lignes abîmées sont lues dans d’autres messages, et Pirates Bay est placée à 11,3 N. Dix marégraphes apparus
    au message 5, les nouveaux du message 6 et la position de San Andrés, illisibles dans l’exemplaire utilisé, sont
    omis. Les textes et les injects de réserve sont propres à ce projet.
- text: Volcano notice 1, collapse likely
  es: Notificación volcánica 1, colapso probable
  fr: Notification volcanique 1, effondrement probable
- text: Volcanological and Seismological Observatory of Martinique
  es: Observatorio Vulcanológico y Sismológico de Martinica
  fr: Observatoire volcanologique et sismologique de Martinique
- text: |-
    Volcano observatory notice for tsunami threat (VONUT) 1, issued at {OT-30} on {OT-30 date}.

    Mount Pelée, Martinique: volcano 360120, at 14.8 N 61.2 W, summit 1,372 m. The aviation colour code goes from orange to red.

    The volcano is increasingly restless, with tremor, several shallow earthquakes above magnitude 4, new fissures and stronger fumaroles. Its south-west flank has deformed by about 5 cm in four weeks.

    An eruption and a collapse of that flank are likely within hours or days. The debris would most probably enter the Caribbean Sea.

    Nearest sea-level stations, by code: prec, ftfr, lero, rose, stlu, ptmd and mrlg.
  es: |-
    Notificación de observatorio volcánico sobre amenaza de tsunami (VONUT) 1, emitida a las {OT-30} del {OT-30 date}.

    Monte Pelée, Martinica: volcán 360120, en 14,8 N 61,2 O, cumbre a 1372 m. El código de color para la aviación pasa de naranja a rojo.

    El volcán está cada vez más activo, con tremor, varios sismos superficiales de magnitud superior a 4, nuevas fisuras y fumarolas más intensas. Su flanco suroeste se ha deformado unos 5 cm en cuatro semanas.

    Son probables una erupción y el colapso de ese flanco en horas o días. Lo más probable es que los escombros entren en el mar Caribe.

    Estaciones de nivel del mar más cercanas, por código: prec, ftfr, lero, rose, stlu, ptmd y mrlg.
  fr: |-
    Notification d’observatoire volcanologique pour menace de tsunami (VONUT) 1, émise à {OT-30} le {OT-30 date}.

    Montagne Pelée, Martinique : volcan 360120, à 14,8 N 61,2 O, sommet à 1372 m. Le code couleur aviation passe de l’orange au rouge.

    Le volcan est de plus en plus agité : trémor, plusieurs séismes superficiels de magnitude supérieure à 4, nouvelles fissures et fumerolles plus fortes. Son flanc sud-ouest s’est déformé d’environ 5 cm en quatre semaines.

    Une éruption et un effondrement de ce flanc sont probables d’ici quelques heures ou quelques jours. Les débris entreraient très probablement dans la mer des Caraïbes.

    Stations marégraphiques les plus proches, par code : prec, ftfr, lero, rose, stlu, ptmd et mrlg.
- text: Warning centre
  es: Centro de alerta
  fr: Centre d’alerte
- text: The warning centre watches the nearest gauges and keeps a line open to the observatory.
  es: El centro de alerta observa los mareógrafos más cercanos y mantiene una línea abierta con el observatorio.
  fr: Le centre d’alerte surveille les marégraphes les plus proches et reste en ligne avec l’observatoire.
- text: >-
    Countries do not receive this notice. If nobody plays the warning centre, move on, and show both notices in the
    debrief.
  es: >-
    Los países no reciben esta notificación. Si nadie hace de centro de alerta, continúe y muestre las dos
    notificaciones en la evaluación en caliente.
  fr: >-
    Les pays ne reçoivent pas cette notification. Si personne ne joue le centre d’alerte, passez à la suite et montrez
    les deux notifications au débriefing.
- text: Volcano notice 2, collapse into the sea
  es: Notificación volcánica 2, colapso hacia el mar
  fr: Notification volcanique 2, effondrement dans la mer
- text: |-
    Volcano observatory notice for tsunami threat (VONUT) 2, issued at {OT-5} on {OT-5 date}.

    Mount Pelée, Martinique: volcano 360120, at 14.8 N 61.2 W, summit 1,372 m. The aviation colour code stays red.

    The volcano erupted at {OT-10}, and observers saw a very large dome collapse on its south-west side. The debris entered the Caribbean Sea at {OT-8}.

    Some of the observatory's instruments are out, and the gauge at Le Prêcheur may be damaged.

    Nearest sea-level stations, by code: prec, ftfr, lero, rose, stlu, ptmd and mrlg.
  es: |-
    Notificación de observatorio volcánico sobre amenaza de tsunami (VONUT) 2, emitida a las {OT-5} del {OT-5 date}.

    Monte Pelée, Martinica: volcán 360120, en 14,8 N 61,2 O, cumbre a 1372 m. El código de color para la aviación sigue en rojo.

    El volcán entró en erupción a las {OT-10}, y se observó un colapso muy grande del domo en su lado suroeste. Los escombros entraron en el mar Caribe a las {OT-8}.

    Algunos instrumentos del observatorio no funcionan, y el mareógrafo de Le Prêcheur puede estar dañado.

    Estaciones de nivel del mar más cercanas, por código: prec, ftfr, lero, rose, stlu, ptmd y mrlg.
  fr: |-
    Notification d’observatoire volcanologique pour menace de tsunami (VONUT) 2, émise à {OT-5} le {OT-5 date}.

    Montagne Pelée, Martinique : volcan 360120, à 14,8 N 61,2 O, sommet à 1372 m. Le code couleur aviation reste au rouge.

    Le volcan est entré en éruption à {OT-10}, et un très grand effondrement du dôme a été observé sur son versant sud-ouest. Les débris sont entrés dans la mer des Caraïbes à {OT-8}.

    Certains instruments de l’observatoire sont hors service, et le marégraphe du Prêcheur est peut-être endommagé.

    Stations marégraphiques les plus proches, par code : prec, ftfr, lero, rose, stlu, ptmd et mrlg.
- text: The warning centre confirms the wave on a gauge and prepares its first message.
  es: El centro de alerta confirma la ola en un mareógrafo y prepara su primer mensaje.
  fr: Le centre d’alerte confirme la vague sur un marégraphe et prépare son premier message.
- text: >-
    Countries do not receive this notice either. The wave is under way, and they will hear nothing of it until {OT+7}.
  es: Los países tampoco reciben esta notificación. La ola ya avanza, y no sabrán nada de ella hasta las {OT+7}.
  fr: >-
    Les pays ne reçoivent pas non plus cette notification. La vague est en route, et ils n’en sauront rien avant
    {OT+7}.
- text: Say nothing yet about the volcano.
  es: No diga nada todavía sobre el volcán.
  fr: Ne dites encore rien du volcan.
- text: Message 1, a volcanic tsunami
  es: Mensaje 1, un tsunami volcánico
  fr: Message 1, un tsunami volcanique
- text: |-
    A flank of Mount Pelée on Martinique gave way at about {OT-10} and reached the sea at about {OT-8}. The gauge at Le Prêcheur, below the volcano, has recorded a wave of 7.81 m.

    The warning centre cannot forecast heights for a source like this. It names the coasts that waves could reach within three hours, and will report what the gauges read.
  es: |-
    Un flanco del monte Pelée, en Martinica, cedió hacia las {OT-10} y alcanzó el mar hacia las {OT-8}. El mareógrafo de Le Prêcheur, al pie del volcán, ha registrado una ola de 7,81 m.

    El centro de alerta no puede pronosticar alturas para una fuente así. Nombra las costas que las olas podrían alcanzar en tres horas, e informará de lo que marquen los mareógrafos.
  fr: |-
    Un flanc de la montagne Pelée, en Martinique, a cédé vers {OT-10} et atteint la mer vers {OT-8}. Le marégraphe du Prêcheur, au pied du volcan, a enregistré une vague de 7,81 m.

    Le centre d’alerte ne peut pas prévoir de hauteurs pour une telle source. Il cite les côtes que les vagues pourraient atteindre en trois heures, et communiquera les relevés des marégraphes.
- text: When is, or was, the first wave due on your coast?
  es: ¿A qué hora se espera, o se esperaba, la primera ola en su costa?
  fr: À quelle heure la première vague est-elle, ou était-elle, attendue sur votre côte ?
- text: Counting from the time of this message, how long is left?
  es: Contando desde la hora de este mensaje, ¿cuánto falta?
  fr: À compter de l’heure de ce message, combien de temps reste-t-il ?
- text: With no magnitude and no height forecast, what did you base that on?
  es: Sin magnitud ni pronóstico de alturas, ¿en qué se basó?
  fr: Sans magnitude ni prévision de hauteurs, sur quoi vous êtes-vous fondés ?
- text: >-
    On the reading at Le Prêcheur and our distance. Our procedures cover only earthquakes, so we assumed the worst.
  es: >-
    En la lectura de Le Prêcheur y en nuestra distancia. Nuestros procedimientos solo cubren terremotos, así que
    supusimos lo peor.
  fr: >-
    Sur le relevé du Prêcheur et notre distance. Nos procédures ne couvrent que les séismes : nous avons supposé le
    pire.
- text: We are not named, so we only inform our agencies and watch the gauges.
  es: No se nos nombra, así que solo informamos a nuestros organismos y observamos los mareógrafos.
  fr: "Nous ne sommes pas cités : nous informons seulement nos services et surveillons les marégraphes."
- text: The nearest islands alert at once. Those farther off choose a level, or a time by which they will.
  es: Las islas más cercanas alertan de inmediato. Las más lejanas eligen un nivel, o la hora límite para elegirlo.
  fr: >-
    Les îles les plus proches alertent aussitôt. Les plus éloignées choisissent un niveau, ou l’heure limite pour le
    faire.
- text: >-
    The wave was due in Dominica at {OT+1}, and in Martinique and Saint Lucia at {OT+3}, so no group there can gain
    lead time from this message. That is a finding about the system, and no fault of theirs. Guadeloupe has four
    minutes. Remind groups to issue their product.
  es: >-
    La ola se esperaba en Dominica a las {OT+1}, y en Martinica y Santa Lucía a las {OT+3}, así que ningún grupo de
    allí puede ganar tiempo de anticipación con este mensaje. Es un hallazgo sobre el sistema, no culpa suya.
    Guadalupe tiene cuatro minutos. Recuerde a los grupos que emitan su producto.
  fr: >-
    La vague était attendue à la Dominique à {OT+1}, en Martinique et à Sainte-Lucie à {OT+3} : aucun groupe ne peut
    donc y tirer un temps d’avance de ce message. C’est un constat sur le système, pas leur faute. La Guadeloupe a
    quatre minutes. Rappelez aux groupes d’émettre leur produit.
- text: Message 2, waves on the neighbouring islands
  es: Mensaje 2, olas en las islas vecinas
  fr: Message 2, vagues sur les îles voisines
- text: >-
    Eight gauges from Guadeloupe to Saint Vincent have recorded the wave, with 4.41 m at Fort-de-France. San Andrés
    and Providencia join the coasts named.
  es: >-
    Ocho mareógrafos, de Guadalupe a San Vicente, han registrado la ola, con 4,41 m en Fort-de-France. San Andrés y
    Providencia se suman a las costas nombradas.
  fr: >-
    Huit marégraphes, de la Guadeloupe à Saint-Vincent, ont enregistré la vague, avec 4,41 m à Fort-de-France. San
    Andrés et Providencia s’ajoutent aux côtes citées.
- text: Going by the forecast times, has the first wave reached your coast?
  es: Según las horas pronosticadas, ¿ha llegado la primera ola a su costa?
  fr: D’après les heures prévues, la première vague a-t-elle atteint votre côte ?
- text: Which gauges tell you most about your own coast, and what do they suggest?
  es: ¿Qué mareógrafos le dicen más sobre su propia costa, y qué indican?
  fr: Quels marégraphes vous renseignent le mieux sur votre côte, et qu’indiquent-ils ?
- text: Those between us and the volcano. Heights fall with distance, but several are still over a metre.
  es: >-
    Los que están entre el volcán y nosotros. Las alturas bajan con la distancia, pero varias aún superan el metro.
  fr: >-
    Ceux qui sont entre le volcan et nous. Les hauteurs baissent avec la distance, mais plusieurs dépassent encore un
    mètre.
- text: None is near us yet. We are watching how fast the heights fall with distance.
  es: Aún no hay ninguno cerca. Observamos con qué rapidez bajan las alturas con la distancia.
  fr: Aucun n’est encore proche de nous. Nous regardons à quel rythme les hauteurs baissent avec la distance.
- text: Use the readings to judge the level, and alert coasts that face away from the volcano too.
  es: Usar las lecturas para decidir el nivel, y alertar también a las costas que dan la espalda al volcán.
  fr: Juger du niveau d’après les relevés, et alerter aussi les côtes qui tournent le dos au volcan.
- text: >-
    The list grows because the three-hour horizon moves on, and not because the wave is larger. Barbados has two
    minutes. Even the Atlantic side of Martinique read over a metre.
  es: >-
    La lista crece porque avanza el horizonte de tres horas, no porque la ola sea mayor. Barbados tiene dos minutos.
    Incluso la costa atlántica de Martinica marcó más de un metro.
  fr: >-
    La liste s’allonge parce que l’horizon de trois heures avance, et non parce que la vague grandit. La Barbade a
    deux minutes. Même la côte atlantique de la Martinique a relevé plus d’un mètre.
- text: Message 3, more readings
  es: Mensaje 3, más lecturas
  fr: Message 3, nouveaux relevés
- text: Nineteen gauges have now reported, from Grenada to Saint Croix. Costa Rica joins the coasts named.
  es: Ya han informado diecinueve mareógrafos, de Granada a Santa Cruz. Costa Rica se suma a las costas nombradas.
  fr: >-
    Dix-neuf marégraphes ont maintenant transmis un relevé, de la Grenade à Sainte-Croix. Le Costa Rica s’ajoute aux
    côtes citées.
- text: How do you tell the public of a danger whose size nobody can forecast?
  es: ¿Cómo comunica a la población un peligro cuyo tamaño nadie puede pronosticar?
  fr: Comment annoncez-vous à la population un danger dont personne ne peut prévoir l’ampleur ?
- text: We say what has been measured, when waves are due, and what to do. We give no height of our own.
  es: Decimos qué se ha medido, cuándo se esperan las olas y qué hacer. No damos ninguna altura propia.
  fr: >-
    Nous disons ce qui a été mesuré, quand les vagues sont attendues et quoi faire. Nous n’avançons aucune hauteur.
- text: Review the level against the nearest readings. Costa Rica takes its first decision.
  es: Revisar el nivel con las lecturas más cercanas. Costa Rica toma su primera decisión.
  fr: Revoir le niveau d’après les relevés les plus proches. Le Costa Rica prend sa première décision.
- text: >-
    Grenada read over a metre and Saint Croix under half a metre. Ask distant groups how long they can wait to decide.
  es: >-
    Granada marcó más de un metro y Santa Cruz menos de medio metro. Pregunte a los grupos lejanos cuánto pueden
    esperar para decidir.
  fr: >-
    La Grenade a relevé plus d’un mètre et Sainte-Croix moins d’un demi-mètre. Demandez aux groupes éloignés combien
    de temps ils peuvent attendre pour décider.
- text: Message 4, the threat area shrinks
  es: Mensaje 4, se reduce el área amenazada
  fr: Message 4, la zone menacée se réduit
- text: >-
    Going by the gauges, the warning centre now limits the threat to coasts within 1,000 km of the volcano. Check
    whether you are still named.
  es: >-
    Según los mareógrafos, el centro de alerta limita ahora la amenaza a las costas situadas a menos de 1000 km del
    volcán. Compruebe si su país sigue nombrado.
  fr: >-
    D’après les marégraphes, le centre d’alerte limite désormais la menace aux côtes à moins de 1000 km du volcan.
    Vérifiez si vous êtes encore cités.
- text: What does this message change for your country?
  es: ¿Qué cambia este mensaje para su país?
  fr: Que change ce message pour votre pays ?
- text: We checked the new list and our nearest gauge, and are reviewing our level on both.
  es: Comprobamos la nueva lista y nuestro mareógrafo más cercano, y revisamos el nivel con ambos.
  fr: >-
    Nous avons vérifié la nouvelle liste et notre marégraphe le plus proche, et revoyons notre niveau d’après les
    deux.
- text: Nothing. We are still not named.
  es: Nada. Sigue sin nombrarnos.
  fr: Rien. Nous ne sommes toujours pas cités.
- text: Countries no longer named lower or cancel their alerts and say why. Guyana takes its first decision.
  es: >-
    Los países que ya no se nombran bajan o cancelan sus alertas y explican por qué. Guyana toma su primera decisión.
  fr: >-
    Les pays qui ne sont plus cités abaissent ou annulent leur mise en alerte et disent pourquoi. Le Guyana prend sa
    première décision.
- text: >-
    Haiti, the Turks and Caicos Islands, the Bahamas, Cuba, Colombia, Bermuda, Panama, the Cayman Islands, Jamaica and
    Costa Rica drop out. Guyana is named for the first time, with a wave due at {OT+284}: see whether it notices.
  es: >-
    Salen de la lista Haití, las Islas Turcas y Caicos, las Bahamas, Cuba, Colombia, Bermudas, Panamá, las Islas
    Caimán, Jamaica y Costa Rica. Se nombra por primera vez a Guyana, con una ola prevista a las {OT+284}: observe si
    se da cuenta.
  fr: >-
    Haïti, les îles Turques-et-Caïques, les Bahamas, Cuba, la Colombie, les Bermudes, le Panama, les îles Caïmans, la
    Jamaïque et le Costa Rica sortent de la liste. Le Guyana est cité pour la première fois, avec une vague attendue à
    {OT+284} : voyez s’il le remarque.
- text: Message 5, no change
  es: Mensaje 5, sin cambios
  fr: Message 5, sans changement
- text: >-
    The same coasts remain under threat. Places reached more than an hour ago have dropped off the list of arrivals.
  es: >-
    Siguen amenazadas las mismas costas. Los lugares alcanzados hace más de una hora ya no figuran en la lista de
    llegadas.
  fr: Les mêmes côtes restent menacées. Les lieux atteints il y a plus d’une heure ont quitté la liste des arrivées.
- text: Log the message and hold the level.
  es: Registrar el mensaje y mantener el nivel.
  fr: Consigner le message et maintenir le niveau.
- text: The published message adds ten gauges whose heights are illegible in the copy used, so they are not shown.
  es: >-
    El mensaje publicado añade diez mareógrafos cuyas alturas son ilegibles en la copia utilizada, por lo que no se
    muestran.
  fr: >-
    Le message publié ajoute dix marégraphes dont les hauteurs sont illisibles dans l’exemplaire utilisé : ils ne
    figurent donc pas ici.
- text: Message 6, final
  es: Mensaje 6, final
  fr: Message 6, final
- text: |-
    The warning centre has sent its last message: the threat has largely passed. On some coasts the sea may still rise and fall by 30 cm for hours.

    The message says nothing of what the volcano will do next.
  es: |-
    El centro de alerta ha enviado su último mensaje: la amenaza ha pasado en gran medida. En algunas costas, el mar aún puede subir y bajar 30 cm durante horas.

    El mensaje no dice nada de lo que hará el volcán.
  fr: |-
    Le centre d’alerte a envoyé son dernier message : la menace est en grande partie passée. Sur certaines côtes, la mer peut encore monter et descendre de 30 cm pendant des heures.

    Le message ne dit rien de ce que fera le volcan.
- text: Did your alert go out before the first wave was due?
  es: ¿Salió su alerta antes de la hora prevista de la primera ola?
  fr: Votre mise en alerte est-elle partie avant l’heure prévue de la première vague ?
- text: Who gives the all clear, and what must they first learn from the volcano observatory?
  es: ¿Quién declara el fin del peligro, y qué debe saber antes del observatorio volcánico?
  fr: Qui déclare la fin du danger, et que doit-il d’abord apprendre de l’observatoire volcanologique ?
- text: The head of the disaster office, after asking whether more of the flank could fall.
  es: La dirección de la oficina de desastres, tras preguntar si podría caer otra parte del flanco.
  fr: La direction du bureau des catastrophes, après avoir demandé si une autre partie du flanc peut tomber.
- text: What would let the nearest coasts act sooner next time?
  es: ¿Qué permitiría a las costas más cercanas actuar antes la próxima vez?
  fr: Qu’est-ce qui permettrait aux côtes les plus proches d’agir plus tôt la prochaine fois ?
- text: A direct line from the observatory to national centres, and teaching people the natural signs.
  es: Una línea directa del observatorio a los centros nacionales, y enseñar a la gente las señales naturales.
  fr: >-
    Une ligne directe de l’observatoire aux centres nationaux, et l’apprentissage des signes naturels par la
    population.
- text: Cancel the alert, and consult the observatory before anyone near the volcano gives an all clear.
  es: Cancelar la alerta y consultar al observatorio antes de que nadie declare el fin del peligro cerca del volcán.
  fr: Annuler la mise en alerte et consulter l’observatoire avant toute déclaration de fin du danger près du volcan.
- text: >-
    A cancellation is not an all clear. This message comes before the waves forecast for Porlamar ({OT+276}) and
    Georgetown ({OT+284}): ask Venezuela and Guyana what they do there. Dominica, Martinique and Saint Lucia could not
    have been in time.
  es: >-
    Una cancelación no es el fin del peligro. Este mensaje llega antes de las olas pronosticadas para Porlamar
    ({OT+276}) y Georgetown ({OT+284}): pregunte a Venezuela y a Guyana qué hacen allí. Dominica, Martinica y Santa
    Lucía no podían haber alertado a tiempo.
  fr: >-
    Une annulation n’est pas la fin du danger. Ce message précède les vagues prévues à Porlamar ({OT+276}) et à
    Georgetown ({OT+284}) : demandez au Venezuela et au Guyana ce qu’ils y font. La Dominique, la Martinique et
    Sainte-Lucie ne pouvaient pas alerter à temps.
- text: Video of another volcano
  es: Video de otro volcán
  fr: Vidéo d’un autre volcan
- text: >-
    A video is being shared as proof that a second volcano in the region has erupted. It may be years old. A
    television station plans to show it in ten minutes.
  es: >-
    Circula un video como prueba de que un segundo volcán de la región ha entrado en erupción. Podría ser de hace
    años. Un canal de televisión piensa mostrarlo en diez minutos.
  fr: >-
    Une vidéo circule comme preuve de l’éruption d’un second volcan dans la région. Elle date peut-être de plusieurs
    années. Une chaîne de télévision compte la diffuser dans dix minutes.
- text: How do you check it, and what do you tell the station?
  es: ¿Cómo lo verifica, y qué le dice al canal?
  fr: Comment vérifiez-vous, et que dites-vous à la chaîne ?
- text: We ring the observatory, and ask the station to carry our statement instead until we know.
  es: Llamamos al observatorio y pedimos al canal que, hasta saberlo, emita nuestro comunicado en su lugar.
  fr: Nous appelons l’observatoire et demandons à la chaîne de diffuser plutôt notre communiqué en attendant.
- text: Check with the observatory, then tell the station what is known and what is not.
  es: Consultar al observatorio y luego decir al canal qué se sabe y qué no.
  fr: Vérifier auprès de l’observatoire, puis dire à la chaîne ce que l’on sait et ce que l’on ignore.
- text: Send it after message 1. Ask who in the room has a number for a volcano observatory.
  es: Envíelo después del mensaje 1. Pregunte quién en la sala tiene el teléfono de un observatorio volcánico.
  fr: Envoyez-le après le message 1. Demandez qui, dans la salle, a le numéro d’un observatoire volcanologique.
- text: Your sea-level gauge goes silent
  es: Su mareógrafo deja de transmitir
  fr: Votre marégraphe ne transmet plus
- text: >-
    The gauge nearest your main harbour has stopped sending. Nobody knows whether it is damaged or has only lost its
    link.
  es: >-
    El mareógrafo más cercano a su puerto principal ha dejado de transmitir. Nadie sabe si está dañado o solo ha
    perdido la conexión.
  fr: >-
    Le marégraphe le plus proche de votre port principal a cessé d’émettre. Personne ne sait s’il est endommagé ou
    s’il a seulement perdu sa liaison.
- text: How do you find out what the sea is doing?
  es: ¿Cómo averigua qué hace el mar?
  fr: Comment savez-vous ce que fait la mer ?
- text: From neighbouring gauges, the harbour cameras and a police patrol on the hill.
  es: Con los mareógrafos vecinos, las cámaras del puerto y una patrulla de policía en la colina.
  fr: Par les marégraphes voisins, les caméras du port et une patrouille de police sur la colline.
- text: Hold the level, and use other gauges, cameras and observers on high ground.
  es: Mantener el nivel y usar otros mareógrafos, cámaras y observadores en zonas altas.
  fr: Maintenir le niveau et recourir à d’autres marégraphes, à des caméras et à des observateurs sur les hauteurs.
- text: Silence is no evidence of a calm sea. Nobody should be sent to the shore to look.
  es: El silencio no prueba que el mar esté en calma. No debe enviarse a nadie a la costa a mirar.
  fr: Le silence ne prouve pas que la mer est calme. Il ne faut envoyer personne voir sur le rivage.
- text: A mayor doubts the alert
  es: Un alcalde duda de la alerta
  fr: Un maire doute de la mise en alerte
- text: >-
    "Nobody here felt an earthquake, and you cannot even tell me how high this wave will be. Why should I close the
    beaches and empty the market?"
  es: >-
    “Aquí nadie sintió un terremoto, y ni siquiera pueden decirme qué altura tendrá esa ola. ¿Por qué voy a cerrar las
    playas y vaciar el mercado?”
  fr: >-
    « Personne ici n’a senti de séisme, et vous ne pouvez même pas me dire la hauteur de cette vague. Pourquoi fermer
    les plages et vider le marché ? »
- text: What is your answer, in three sentences?
  es: ¿Cuál es su respuesta, en tres frases?
  fr: Quelle est votre réponse, en trois phrases ?
- text: Part of a volcano fell into the sea. Gauges have already measured dangerous waves. Clear the shore now.
  es: Parte de un volcán cayó al mar. Los mareógrafos ya han medido olas peligrosas. Desaloje la costa ahora.
  fr: >-
    Une partie d’un volcan est tombée dans la mer. Les marégraphes ont déjà mesuré des vagues dangereuses. Évacuez le
    rivage maintenant.
- text: Our coast is not named. No closure is needed for now. We will ring you if that changes.
  es: No se nombra nuestra costa. Por ahora no hace falta cerrar nada. Le llamaremos si eso cambia.
  fr: >-
    Notre côte n’est pas citée. Aucune fermeture n’est nécessaire pour l’instant. Nous vous appellerons si cela
    change.
- text: Explain that a collapse makes waves without strong shaking, quote a reading, and give a clear instruction.
  es: Explicar que un colapso genera olas sin sacudida fuerte, citar una lectura y dar una instrucción clara.
  fr: >-
    Expliquer qu’un effondrement crée des vagues sans fortes secousses, citer un relevé et donner une consigne claire.
- text: Send it after message 1, to groups that have issued an alert.
  es: Envíelo después del mensaje 1, a los grupos que hayan emitido una alerta.
  fr: Envoyez-le après le message 1, aux groupes qui ont émis une mise en alerte.
