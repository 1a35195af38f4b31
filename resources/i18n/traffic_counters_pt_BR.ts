<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>TrafficCounters</name>
    <message>
      <source>"{crs}" is not a known CRS. Write it like EPSG:4674.</source>
      <translation>"{crs}" não é um SRC conhecido. Escreva como EPSG:4674.</translation>
    </message>
    <message>
      <source>"{new}" replaces "{old}". Plan again to see the effect.</source>
      <translation>"{new}" substitui "{old}". Planeje de novo para ver o efeito.</translation>
    </message>
    <message>
      <source>% to cover</source>
      <translation>% a cobrir</translation>
    </message>
    <message>
      <source>1 counter</source>
      <translation>1 contador</translation>
    </message>
    <message>
      <source>1 pair has no route</source>
      <translation>1 par não tem rota</translation>
    </message>
    <message>
      <source>1,000.5</source>
      <translation>1.000,5</translation>
    </message>
    <message>
      <source>A budget, or a share to reach</source>
      <translation>Um orçamento ou uma parcela a atingir</translation>
    </message>
    <message>
      <source>A built-up area owns the roads inside it. A boundary stands for one point near its centre.</source>
      <translation>A uma área urbana pertencem as rodovias dentro dela. Um limite municipal vale por um ponto perto do seu centro.</translation>
    </message>
    <message>
      <source>A counter or a route depends on that.</source>
      <translation>Disso depende um contador ou uma rota.</translation>
    </message>
    <message>
      <source>A filter hides part of {name}. The figures and exports cover all of it.</source>
      <translation>Um filtro oculta parte de {name}. Os números e as exportações abrangem a camada inteira.</translation>
    </message>
    <message>
      <source>A municipality farther than this from every road is left out.</source>
      <translation>Um município mais longe que isto de todas as rodovias fica de fora.</translation>
    </message>
    <message>
      <source>A municipality is</source>
      <translation>Um município é</translation>
    </message>
    <message>
      <source>A pair of municipalities is separated when every route between the two, however long, passes a counter. The pairs separated were counted on the road network, apart from any search for a plan.</source>
      <translation>Um par de municípios está separado quando toda rota entre os dois, por mais longa que seja, passa por um contador. Os pares separados foram contados na rede rodoviária, de forma independente da busca do plano.</translation>
    </message>
    <message>
      <source>A pair with no route needs no counter here. That is only right if no road links the two.</source>
      <translation>Aqui, um par sem rota dispensa contador. Isso só é correto se nenhuma rodovia ligar os dois municípios.</translation>
    </message>
    <message>
      <source>A road field or expression that is true where no counter may stand.</source>
      <translation>Campo ou expressão das rodovias, verdadeiro onde não pode haver contador.</translation>
    </message>
    <message>
      <source>A road field or expression that marks bridges, which do not meet the roads that they cross.</source>
      <translation>Campo ou expressão que marca as pontes, que não se ligam às rodovias que cruzam.</translation>
    </message>
    <message>
      <source>A road field or expression that marks tunnels.</source>
      <translation>Campo ou expressão das rodovias que marca os túneis.</translation>
    </message>
    <message>
      <source>A road field or expression. If empty, the speed goes by the class of road.</source>
      <translation>Um campo ou expressão das rodovias. Se vazio, a velocidade segue a classe da rodovia.</translation>
    </message>
    <message>
      <source>A road field or expression. The plan then has the least total cost.</source>
      <translation>Campo ou expressão das rodovias. O plano passa a ter o menor custo total.</translation>
    </message>
    <message>
      <source>A road field or expression: 1 or yes along the line, -1 against it. It affects the routes only.</source>
      <translation>Um campo ou expressão das rodovias: 1 ou sim no sentido da linha, -1 no sentido contrário. Afeta apenas as rotas.</translation>
    </message>
    <message>
      <source>A table with the columns origin, destination and, optionally, weight.</source>
      <translation>Tabela com as colunas origem, destino e, se quiser, peso.</translation>
    </message>
    <message>
      <source>A trip is seen when its fastest route passes a counter. It may be seen while its pair is not separated.</source>
      <translation>Uma viagem é observada quando sua rota mais rápida passa por um contador. Ela pode ser observada sem que seu par esteja separado.</translation>
    </message>
    <message>
      <source>A trip may pass several stations, so their shares do not add up.</source>
      <translation>Uma viagem pode passar por vários postos, e por isso as parcelas não se somam.</translation>
    </message>
    <message>
      <source>A whole town owns its entrances and its built-up streets, so that no trip leaves it uncounted.</source>
      <translation>A cidade inteira inclui seus acessos e suas ruas urbanas, para que nenhuma viagem saia dela sem ser contada.</translation>
    </message>
    <message>
      <source>Add a line layer of roads and a point layer of municipalities, or click Load sample.</source>
      <translation>Adicione uma camada de linhas com as rodovias e uma de pontos com os municípios, ou clique em Carregar exemplo.</translation>
    </message>
    <message>
      <source>Add a small fictional region to try things on.</source>
      <translation>Adiciona uma pequena região fictícia para experimentar.</translation>
    </message>
    <message>
      <source>Add the plan's layers to the project, and choose them under Question.</source>
      <translation>Adicione ao projeto as camadas do plano e escolha-as na aba Pergunta.</translation>
    </message>
    <message>
      <source>Added link</source>
      <translation>Ligação acrescentada</translation>
    </message>
    <message>
      <source>All options are at their defaults.</source>
      <translation>Todas as opções estão no valor padrão.</translation>
    </message>
    <message>
      <source>All, the most urgent first</source>
      <translation>Todos, os mais urgentes primeiro</translation>
    </message>
    <message>
      <source>Also work out the least that any plan needs.</source>
      <translation>Calcula também o mínimo de que qualquer plano precisa.</translation>
    </message>
    <message>
      <source>Among equally good plans, keep most of these stations, with their places and numbers.</source>
      <translation>Entre planos igualmente bons, mantém a maioria destes postos, com seus locais e números.</translation>
    </message>
    <message>
      <source>An audit measures these counters. It does not say that they are the fewest, or the best placed.</source>
      <translation>A auditoria mede estes contadores. Ela não afirma que sejam o menor número possível, nem que estejam nos melhores locais.</translation>
    </message>
    <message>
      <source>An existing counter is matched to the nearest road within this distance.</source>
      <translation>Um contador existente é associado à rodovia mais próxima dentro desta distância.</translation>
    </message>
    <message>
      <source>An existing counter stays where it is.</source>
      <translation>Um contador existente fica onde está.</translation>
    </message>
    <message>
      <source>An expression that is true for roads to ignore, such as planned ones.</source>
      <translation>Expressão verdadeira para as rodovias a ignorar, como as planejadas.</translation>
    </message>
    <message>
      <source>And {count} more.</source>
      <translation>E mais {count}.</translation>
    </message>
    <message>
      <source>Answer the question afresh, as a new plan (Ctrl+Enter).</source>
      <translation>Responde à pergunta do zero, em um novo plano (Ctrl+Enter).</translation>
    </message>
    <message>
      <source>Any one of these segments does the same job at the same cost.</source>
      <translation>Qualquer um destes trechos cumpre a mesma função pelo mesmo custo.</translation>
    </message>
    <message>
      <source>Applied</source>
      <translation>Aplicada</translation>
    </message>
    <message>
      <source>Apply the corrections and options, and keep as many of this plan's stations as possible.</source>
      <translation>Aplica as correções e as opções, mantendo o máximo de postos deste plano.</translation>
    </message>
    <message>
      <source>Are bridges</source>
      <translation>São viadutos</translation>
    </message>
    <message>
      <source>Are junctions</source>
      <translation>São interseções</translation>
    </message>
    <message>
      <source>Attaching municipalities</source>
      <translation>Ligando os municípios</translation>
    </message>
    <message>
      <source>Audit</source>
      <translation>Auditoria</translation>
    </message>
    <message>
      <source>Audit again</source>
      <translation>Auditar de novo</translation>
    </message>
    <message>
      <source>Audit counters</source>
      <translation>Auditar contadores</translation>
    </message>
    <message>
      <source>Audit of traffic counters</source>
      <translation>Auditoria de contadores de tráfego</translation>
    </message>
    <message>
      <source>Audit of {name}</source>
      <translation>Auditoria de {name}</translation>
    </message>
    <message>
      <source>Audit the plan on the map</source>
      <translation>Auditar o plano do mapa</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>Critério</translation>
    </message>
    <message>
      <source>Best so far: {cost}</source>
      <translation>Melhor até agora: {cost}</translation>
    </message>
    <message>
      <source>Best so far: {cost} (at least {bound})</source>
      <translation>Melhor até agora: {cost} (no mínimo {bound})</translation>
    </message>
    <message>
      <source>Best so far: {share} for {cost}</source>
      <translation>Melhor até agora: {share} com {cost}</translation>
    </message>
    <message>
      <source>Best so far: {share} of trips</source>
      <translation>Melhor até agora: {share} das viagens</translation>
    </message>
    <message>
      <source>Between</source>
      <translation>Entre</translation>
    </message>
    <message>
      <source>Both ends are at the same place. Zoom in, and try again.</source>
      <translation>As duas pontas estão no mesmo lugar. Aproxime o mapa e tente de novo.</translation>
    </message>
    <message>
      <source>Boundaries</source>
      <translation>Limites municipais</translation>
    </message>
    <message>
      <source>Bridges</source>
      <translation>Pontes</translation>
    </message>
    <message>
      <source>Budget (new counters)</source>
      <translation>Orçamento (contadores)</translation>
    </message>
    <message>
      <source>Budget of {count}</source>
      <translation>Orçamento de {count}</translation>
    </message>
    <message>
      <source>Builds the road graph without planning, and lists each repair and doubt: gaps, duplicates, islands and municipalities left out. Those that could hide a route come first.</source>
      <translation>Monta o grafo rodoviário sem planejar e lista cada reparo e cada dúvida: lacunas, duplicatas, ilhas e municípios de fora. As que podem esconder uma rota vêm primeiro.</translation>
    </message>
    <message>
      <source>Built-up areas</source>
      <translation>Áreas urbanas</translation>
    </message>
    <message>
      <source>C3 heuristic</source>
      <translation>Heurística C3</translation>
    </message>
    <message>
      <source>CS: clusters</source>
      <translation>CS: agrupamentos</translation>
    </message>
    <message>
      <source>CS: cooling rate</source>
      <translation>CS: resfriamento</translation>
    </message>
    <message>
      <source>CS: end temperature</source>
      <translation>CS: temperatura final</translation>
    </message>
    <message>
      <source>CS: inefficiency limit</source>
      <translation>CS: limite de ineficácia</translation>
    </message>
    <message>
      <source>CS: moves per step</source>
      <translation>CS: movimentos</translation>
    </message>
    <message>
      <source>CS: promising volume</source>
      <translation>CS: volume promissor</translation>
    </message>
    <message>
      <source>CS: start temperature</source>
      <translation>CS: temperatura inicial</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>Cannot be separated</source>
      <translation>Inseparável</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Mudança</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Mudanças</translation>
    </message>
    <message>
      <source>Changes from the previous plan</source>
      <translation>Mudanças em relação ao plano anterior</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Verificar de novo</translation>
    </message>
    <message>
      <source>Check network</source>
      <translation>Verificar rede</translation>
    </message>
    <message>
      <source>Checking the plan</source>
      <translation>Conferindo o plano</translation>
    </message>
    <message>
      <source>Choices that differ</source>
      <translation>Escolhas diferentes</translation>
    </message>
    <message>
      <source>Choose a layer of roads.</source>
      <translation>Escolha uma camada de rodovias.</translation>
    </message>
    <message>
      <source>Choose the layer of counters to audit.</source>
      <translation>Escolha a camada de contadores a auditar.</translation>
    </message>
    <message>
      <source>Choose the roads and the municipalities, then click Locate counters. To try it out, click Load sample.</source>
      <translation>Escolha as rodovias e os municípios e clique em Localizar contadores. Para experimentar, clique em Carregar exemplo.</translation>
    </message>
    <message>
      <source>Choose the roads and the municipalities.</source>
      <translation>Escolha as rodovias e os municípios.</translation>
    </message>
    <message>
      <source>Clear the filter of {name}, and try again.</source>
      <translation>Limpe o filtro de {name} e tente de novo.</translation>
    </message>
    <message>
      <source>Click a closed gap, a crossing or an entrance that is not real.</source>
      <translation>Clique em uma lacuna fechada, um cruzamento ou um acesso que não existe.</translation>
    </message>
    <message>
      <source>Click a correction to remove it.</source>
      <translation>Clique em uma correção para removê-la.</translation>
    </message>
    <message>
      <source>Click a problem to zoom to it. Enter presses its button.</source>
      <translation>Clique em um problema para vê-lo no mapa. Enter aciona o botão dele.</translation>
    </message>
    <message>
      <source>Click a road, and then the municipality that it enters.</source>
      <translation>Clique em uma rodovia e depois no município a que ela dá acesso.</translation>
    </message>
    <message>
      <source>Click a station or a road. No station will stand within 200 m.</source>
      <translation>Clique em um posto ou em uma rodovia. Nenhum posto ficará a menos de 200 m.</translation>
    </message>
    <message>
      <source>Click a station to keep it, or a road to put a station there.</source>
      <translation>Clique em um posto para mantê-lo, ou em uma rodovia para pôr um posto ali.</translation>
    </message>
    <message>
      <source>Click a station to see its substitutes and the trips that pass it.</source>
      <translation>Clique em um posto para ver seus substitutos e as viagens que passam por ele.</translation>
    </message>
    <message>
      <source>Click the road or municipality that it meets.</source>
      <translation>Clique na rodovia ou no município a que se liga.</translation>
    </message>
    <message>
      <source>Click the two roads or municipalities that meet, or drag from one to the other.</source>
      <translation>Clique nas duas rodovias ou municípios que se ligam, ou arraste de um ao outro.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <source>Closing gaps</source>
      <translation>Fechando lacunas</translation>
    </message>
    <message>
      <source>Clustering Search</source>
      <translation>Clustering Search</translation>
    </message>
    <message>
      <source>Clustering Search as published</source>
      <translation>Clustering Search do artigo</translation>
    </message>
    <message>
      <source>Clustering Search, with plans rounded from the linear relaxation that gives the bound</source>
      <translation>Clustering Search, com planos arredondados da relaxação linear que fornece o limite</translation>
    </message>
    <message>
      <source>Code field</source>
      <translation>Campo de código</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparar com</translation>
    </message>
    <message>
      <source>Comparing the plans</source>
      <translation>Comparando os planos</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparação</translation>
    </message>
    <message>
      <source>Connect these</source>
      <translation>Ligar</translation>
    </message>
    <message>
      <source>Connect this to…</source>
      <translation>Ligar isto a…</translation>
    </message>
    <message>
      <source>Coordinates are in degrees, WGS 84. Counters with one site number stand abreast on one road.</source>
      <translation>Coordenadas em graus, WGS 84. Contadores com o mesmo número de local ficam lado a lado na mesma rodovia.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Copying the plan</source>
      <translation>Copiando o plano</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Correção</translation>
    </message>
    <message>
      <source>Correction that matched nothing</source>
      <translation>Correção sem correspondência</translation>
    </message>
    <message>
      <source>Corrections</source>
      <translation>Correções</translation>
    </message>
    <message>
      <source>Corrections (lines)</source>
      <translation>Correções (linhas)</translation>
    </message>
    <message>
      <source>Corrections applied</source>
      <translation>Correções aplicadas</translation>
    </message>
    <message>
      <source>Corrections applied (lines)</source>
      <translation>Correções aplicadas (linhas)</translation>
    </message>
    <message>
      <source>Corrections applied: {count}.</source>
      <translation>Correções aplicadas: {count}.</translation>
    </message>
    <message>
      <source>Corrections as applied (lines)</source>
      <translation>Correções aplicadas (linhas)</translation>
    </message>
    <message>
      <source>Corrections as applied (points)</source>
      <translation>Correções aplicadas (pontos)</translation>
    </message>
    <message>
      <source>Corrections that no longer match the roads, and are not applied: {count}.</source>
      <translation>Correções que já não correspondem às rodovias e não foram aplicadas: {count}.</translation>
    </message>
    <message>
      <source>Corrections that the other lacks</source>
      <translation>Correções que o outro não tem</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Custo</translation>
    </message>
    <message>
      <source>Cost of a counter</source>
      <translation>Custo do contador</translation>
    </message>
    <message>
      <source>Count every trip</source>
      <translation>Contar todas as viagens</translation>
    </message>
    <message>
      <source>Counted segment</source>
      <translation>Trecho contado</translation>
    </message>
    <message>
      <source>Counter on no road</source>
      <translation>Contador fora da rodovia</translation>
    </message>
    <message>
      <source>Counter plan</source>
      <translation>Plano de contagem</translation>
    </message>
    <message>
      <source>Counter to road (m)</source>
      <translation>Distância à rodovia (m)</translation>
    </message>
    <message>
      <source>Counters</source>
      <translation>Contadores</translation>
    </message>
    <message>
      <source>Counters as matched</source>
      <translation>Contadores associados</translation>
    </message>
    <message>
      <source>Counters that match no road: features {ids}.</source>
      <translation>Contadores sem rodovia correspondente: feições {ids}.</translation>
    </message>
    <message>
      <source>Counters that see no modelled trip and separate no further pair: features {ids}.</source>
      <translation>Contadores que não observam nenhuma viagem modelada nem separam mais pares: feições {ids}.</translation>
    </message>
    <message>
      <source>Counters that separate no further pair, though they may see much traffic: features {ids}.</source>
      <translation>Contadores que não separam mais pares, embora possam observar muito tráfego: feições {ids}.</translation>
    </message>
    <message>
      <source>Cover at least this share of the trips or pairs, at the least cost.</source>
      <translation>Cobre pelo menos esta parcela das viagens ou dos pares, com o menor custo.</translation>
    </message>
    <message>
      <source>Cover the most trips or pairs with at most this many new counters.</source>
      <translation>Cobre o máximo de viagens ou de pares com até este número de novos contadores.</translation>
    </message>
    <message>
      <source>Coverage by number of new counters</source>
      <translation>Cobertura por número de novos contadores</translation>
    </message>
    <message>
      <source>Coverage is {share} with {counters}.</source>
      <translation>A cobertura é de {share} com {counters}.</translation>
    </message>
    <message>
      <source>Crossings</source>
      <translation>Cruzamentos</translation>
    </message>
    <message>
      <source>Current installers of QGIS include them. Update QGIS, or run this in the OSGeo4W Shell and restart QGIS: {command}</source>
      <translation>Os instaladores atuais do QGIS já as incluem. Atualize o QGIS, ou execute isto no OSGeo4W Shell e reinicie o QGIS: {command}</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Decay with travel time</source>
      <translation>Decaimento com o tempo</translation>
    </message>
    <message>
      <source>Delete "{name}"? Edits made since it was saved will be lost.</source>
      <translation>Excluir "{name}"? As edições feitas depois de salvá-lo serão perdidas.</translation>
    </message>
    <message>
      <source>Delete "{name}"? It is in no file of its own, so it will be lost.</source>
      <translation>Excluir "{name}"? Ele não tem arquivo próprio e será perdido.</translation>
    </message>
    <message>
      <source>Delete…</source>
      <translation>Excluir…</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Direction from there</source>
      <translation>Direção a partir de lá</translation>
    </message>
    <message>
      <source>Distance (m)</source>
      <translation>Distância (m)</translation>
    </message>
    <message>
      <source>Distance from there (km)</source>
      <translation>Distância de lá (km)</translation>
    </message>
    <message>
      <source>Don't connect these</source>
      <translation>Não ligar</translation>
    </message>
    <message>
      <source>Doubtful</source>
      <translation>Duvidoso</translation>
    </message>
    <message>
      <source>Doubtful entrance</source>
      <translation>Acesso duvidoso</translation>
    </message>
    <message>
      <source>Doubtful gaps</source>
      <translation>Lacunas duvidosas</translation>
    </message>
    <message>
      <source>Doubtful gaps planned as closed, so that no route is missed: {count}. Undo any that is real.</source>
      <translation>Lacunas duvidosas tidas como fechadas, para não perder nenhuma rota: {count}. Desfaça as que forem reais.</translation>
    </message>
    <message>
      <source>Drawbacks</source>
      <translation>Inconvenientes</translation>
    </message>
    <message>
      <source>Drawbacks of the site</source>
      <translation>Restrições do local</translation>
    </message>
    <message>
      <source>Each municipality is one point of one road, so trips that leave it by another road are missed.</source>
      <translation>Cada município é um ponto de uma rodovia; as viagens que saem dele por outra rodovia não são observadas.</translation>
    </message>
    <message>
      <source>Earlier plan</source>
      <translation>Plano anterior</translation>
    </message>
    <message>
      <source>Entrance distance (m)</source>
      <translation>Distância de acesso (m)</translation>
    </message>
    <message>
      <source>Entrance to a town</source>
      <translation>Acesso a uma cidade</translation>
    </message>
    <message>
      <source>Entrances</source>
      <translation>Acessos</translation>
    </message>
    <message>
      <source>Every figure holds for the network built from the input layers, with the options and corrections listed here. A road or junction that the layers lack is missing from it, and trips could pass there uncounted.</source>
      <translation>Todos os números valem para a rede construída a partir das camadas de entrada, com as opções e correções listadas aqui. Uma rodovia ou interseção ausente das camadas falta também na rede, e viagens podem passar por ela sem ser contadas.</translation>
    </message>
    <message>
      <source>Every pair has a route.</source>
      <translation>Todo par tem uma rota.</translation>
    </message>
    <message>
      <source>Every pair in {name} has weight 0, so no trip is wanted.</source>
      <translation>Todos os pares de {name} têm peso 0, de modo que não há viagem a observar.</translation>
    </message>
    <message>
      <source>Exact (HiGHS)</source>
      <translation>Exato (HiGHS)</translation>
    </message>
    <message>
      <source>Existing counter</source>
      <translation>Contador existente</translation>
    </message>
    <message>
      <source>Existing counters</source>
      <translation>Contadores existentes</translation>
    </message>
    <message>
      <source>Existing counters on the roads: {count}.</source>
      <translation>Contadores existentes nas rodovias: {count}.</translation>
    </message>
    <message>
      <source>Existing counters or chosen pairs…</source>
      <translation>Contadores existentes ou pares escolhidos…</translation>
    </message>
    <message>
      <source>Export stations</source>
      <translation>Exportar postos</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Feição</translation>
    </message>
    <message>
      <source>Fewer than two municipalities of {name} are within {metres} m of a road. Raise the maximum distance, or add roads. Too far: {names}.</source>
      <translation>Menos de dois municípios de {name} estão a até {metres} m de uma rodovia. Aumente a distância máxima ou adicione rodovias. Longe demais: {names}.</translation>
    </message>
    <message>
      <source>Field sheets</source>
      <translation>Fichas de campo</translation>
    </message>
    <message>
      <source>Field sheets: {plan}</source>
      <translation>Fichas de campo: {plan}</translation>
    </message>
    <message>
      <source>Field sheets…</source>
      <translation>Fichas de campo…</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Situação</translation>
    </message>
    <message>
      <source>Finding junctions</source>
      <translation>Procurando interseções</translation>
    </message>
    <message>
      <source>Finding the roads under the stations</source>
      <translation>Procurando as rodovias sob os postos</translation>
    </message>
    <message>
      <source>Finds the fewest road segments whose counters see every trip between municipalities, and proves that no plan with fewer exists. With a budget, it separates as many pairs, or sees as many trips, as it can.
The roads need no cleaning: they are split at junctions, and doubtful gaps are planned as closed. Each municipality owns its entrances and its built-up streets. Read the warnings in the log, since a junction missing from the layer can hide a route.</source>
      <translation>Encontra o menor conjunto de trechos cujos contadores observam todas as viagens entre municípios e prova que não existe plano com menos. Com um orçamento, separa o maior número de pares, ou observa o maior número de viagens, que conseguir.
As rodovias não precisam de limpeza: são divididas nas interseções, e as lacunas duvidosas são tratadas como fechadas. Cada município inclui suas entradas e suas ruas urbanas. Leia os avisos no registro, pois uma interseção ausente da camada pode esconder uma rota.</translation>
    </message>
    <message>
      <source>First problems, of {count}</source>
      <translation>Primeiros problemas, de {count}</translation>
    </message>
    <message>
      <source>Fix</source>
      <translation>Solução</translation>
    </message>
    <message>
      <source>Fix this problem: {fix}</source>
      <translation>Resolver este problema: {fix}</translation>
    </message>
    <message>
      <source>Flows come from a model of routes, with no congestion. They rank roads, and are not traffic counts.</source>
      <translation>Os fluxos vêm de um modelo de rotas, sem congestionamento. Servem para ordenar as rodovias e não são contagens de tráfego.</translation>
    </message>
    <message>
      <source>Following the routes</source>
      <translation>Seguindo as rotas</translation>
    </message>
    <message>
      <source>For station {number}: {road}, {metres} m of road around {position}</source>
      <translation>Para o posto {number}: {road}, trecho de {metres} m em torno de {position}</translation>
    </message>
    <message>
      <source>Forbidden road</source>
      <translation>Rodovia proibida</translation>
    </message>
    <message>
      <source>Forbidden roads</source>
      <translation>Rodovias proibidas</translation>
    </message>
    <message>
      <source>Forbidden roads join {names}, so no counter may part them.</source>
      <translation>Rodovias proibidas ligam {names}, de modo que nenhum contador pode separá-los.</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>GA: elite share</source>
      <translation>AG: taxa de elitismo</translation>
    </message>
    <message>
      <source>GA: generations</source>
      <translation>AG: gerações</translation>
    </message>
    <message>
      <source>GA: mutation rate</source>
      <translation>AG: taxa de mutação</translation>
    </message>
    <message>
      <source>GA: offspring</source>
      <translation>AG: novos indivíduos</translation>
    </message>
    <message>
      <source>GA: population</source>
      <translation>AG: população</translation>
    </message>
    <message>
      <source>Gap planned as closed</source>
      <translation>Lacuna tida como fechada</translation>
    </message>
    <message>
      <source>Gap that could hide a route</source>
      <translation>Lacuna que pode esconder rota</translation>
    </message>
    <message>
      <source>Gaps</source>
      <translation>Lacunas</translation>
    </message>
    <message>
      <source>Gaps closed: {gaps}. Repeated stretches dropped: {copies}.</source>
      <translation>Lacunas fechadas: {gaps}. Trechos repetidos descartados: {copies}.</translation>
    </message>
    <message>
      <source>Gaps planned as closed</source>
      <translation>Lacunas tidas como fechadas</translation>
    </message>
    <message>
      <source>Gaps up to this distance are closed.</source>
      <translation>As lacunas de até esta distância são fechadas.</translation>
    </message>
    <message>
      <source>Genetic algorithm</source>
      <translation>Algoritmo genético</translation>
    </message>
    <message>
      <source>Give a budget or a target share, not both.</source>
      <translation>Informe um orçamento ou uma meta de cobertura, não os dois.</translation>
    </message>
    <message>
      <source>Give it a speed in km/h, or nothing.</source>
      <translation>Informe uma velocidade em km/h, ou deixe vazio.</translation>
    </message>
    <message>
      <source>Go back to this plan's corrections</source>
      <translation>Voltar às correções deste plano</translation>
    </message>
    <message>
      <source>Groups that stay joined: {groups}.</source>
      <translation>Grupos que continuam ligados: {groups}.</translation>
    </message>
    <message>
      <source>Hardly any road of {name} ends on the other roads. If they should meet, check its CRS.</source>
      <translation>Quase nenhuma rodovia de {name} termina nas demais. Se deveriam se encontrar, confira o SRC dessa camada.</translation>
    </message>
    <message>
      <source>Heaviest trips not seen</source>
      <translation>Maiores fluxos não observados</translation>
    </message>
    <message>
      <source>Heaviest trips that no counter sees: {pairs}.</source>
      <translation>Maiores fluxos que nenhum contador observa: {pairs}.</translation>
    </message>
    <message>
      <source>Heavy trip that no counter sees</source>
      <translation>Grande fluxo que nenhum contador observa</translation>
    </message>
    <message>
      <source>How far from a seat a road may end and still lead into that town. Large cities reach farther.</source>
      <translation>A que distância da sede uma rodovia pode terminar e ainda dar acesso à cidade. Cidades grandes alcançam mais longe.</translation>
    </message>
    <message>
      <source>If such a road exists already, leaving it out hides a route.</source>
      <translation>Se uma dessas rodovias já existe, ignorá-la esconde uma rota.</translation>
    </message>
    <message>
      <source>If they meet, a route from {a} to {b} passes no counter.</source>
      <translation>Se elas se encontram, há rota entre {a} e {b} sem contador.</translation>
    </message>
    <message>
      <source>If they meet, there is one more route from {a} to {b}.</source>
      <translation>Se elas se encontram, há mais uma rota entre {a} e {b}.</translation>
    </message>
    <message>
      <source>If they meet, {a} and {b} are connected, with no counter between them.</source>
      <translation>Se elas se encontram, {a} e {b} ficam ligados, sem contador no caminho.</translation>
    </message>
    <message>
      <source>In both plans</source>
      <translation>Nos dois planos</translation>
    </message>
    <message>
      <source>In the first plan only</source>
      <translation>Só no primeiro plano</translation>
    </message>
    <message>
      <source>In the second plan only</source>
      <translation>Só no segundo plano</translation>
    </message>
    <message>
      <source>Input layers</source>
      <translation>Camadas de entrada</translation>
    </message>
    <message>
      <source>It is proven that no cheaper plan does this job. Other plans of the same cost may exist.</source>
      <translation>Está provado que nenhum plano mais barato cumpre este objetivo. Pode haver outros planos de mesmo custo.</translation>
    </message>
    <message>
      <source>It is proven that no plan with fewer new counters does this job. Others with as many may exist.</source>
      <translation>Está provado que nenhum plano com menos contadores novos cumpre este objetivo. Pode haver outros com o mesmo número.</translation>
    </message>
    <message>
      <source>It is proven that no plan within the budget covers more.</source>
      <translation>Está provado que nenhum plano dentro do orçamento cobre mais.</translation>
    </message>
    <message>
      <source>It is proven that no plan within the budget sees more than {share} of the trips.</source>
      <translation>Está provado que nenhum plano dentro do orçamento observa mais de {share} das viagens.</translation>
    </message>
    <message>
      <source>It is proven that no plan within the budget sees more trips.</source>
      <translation>Está provado que nenhum plano dentro do orçamento observa mais viagens.</translation>
    </message>
    <message>
      <source>It is proven that this job costs at least {cost}. A cheaper plan than this may exist.</source>
      <translation>Está provado que este objetivo custa pelo menos {cost}. Pode haver um plano mais barato que este.</translation>
    </message>
    <message>
      <source>It is proven that this job takes at least {count} new counters. A smaller plan than this may exist.</source>
      <translation>Está provado que este objetivo exige pelo menos {count} contadores novos. Pode haver um plano menor que este.</translation>
    </message>
    <message>
      <source>It needs a population field or a pairs table.</source>
      <translation>Exige um campo de população ou uma tabela de pares.</translation>
    </message>
    <message>
      <source>Judge the counters that we have</source>
      <translation>Avaliar os contadores que temos</translation>
    </message>
    <message>
      <source>Keep this one</source>
      <translation>Manter este</translation>
    </message>
    <message>
      <source>Kept inside the project.</source>
      <translation>Guardado dentro do projeto.</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitude</translation>
    </message>
    <message>
      <source>Latitude and longitude, WGS 84:</source>
      <translation>Latitude e longitude, WGS 84:</translation>
    </message>
    <message>
      <source>Laying out the pages</source>
      <translation>Montando as páginas</translation>
    </message>
    <message>
      <source>Leave open</source>
      <translation>Deixar abertas</translation>
    </message>
    <message>
      <source>Leave planned roads out</source>
      <translation>Ignorar rodovias planejadas</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>De fora</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Extensão (m)</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Link across a gap</source>
      <translation>Ligação sobre lacuna</translation>
    </message>
    <message>
      <source>List more</source>
      <translation>Listar mais</translation>
    </message>
    <message>
      <source>List the gaps and other doubts, without planning.</source>
      <translation>Lista as lacunas e outras dúvidas, sem planejar.</translation>
    </message>
    <message>
      <source>Load sample</source>
      <translation>Carregar exemplo</translation>
    </message>
    <message>
      <source>Locate counters</source>
      <translation>Localizar contadores</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitude</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>Limite inferior</translation>
    </message>
    <message>
      <source>Make or open a second plan to compare with.</source>
      <translation>Crie ou abra um segundo plano para comparar.</translation>
    </message>
    <message>
      <source>Making the layers</source>
      <translation>Criando as camadas</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map (the next one numbers the stations that stand close together)</source>
      <translation>Mapa (o seguinte numera os postos muito próximos)</translation>
    </message>
    <message>
      <source>Map, in detail</source>
      <translation>Mapa, em detalhe</translation>
    </message>
    <message>
      <source>Mark one-way roads with 1 or yes, those drawn against the traffic with -1, and the others with 0, no or nothing.</source>
      <translation>Marque as vias de mão única com 1 ou sim, as desenhadas contra o tráfego com -1, e as demais com 0, não ou nada.</translation>
    </message>
    <message>
      <source>Matches nothing; not applied</source>
      <translation>Sem correspondência; não aplicada</translation>
    </message>
    <message>
      <source>Maximum distance (m)</source>
      <translation>Distância máxima (m)</translation>
    </message>
    <message>
      <source>Measure the stations as they are now, after any edits of yours.</source>
      <translation>Avalia os postos como estão agora, com as suas edições.</translation>
    </message>
    <message>
      <source>Measures a layer of counters: the share of pairs that they separate, the municipalities that stay joined, and the counters that add nothing. Draws routes that pass no counter.</source>
      <translation>Avalia uma camada de contadores: a parcela de pares que eles separam, os municípios que continuam ligados e os contadores que nada acrescentam. Desenha rotas que não passam por contador.</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Mensagem</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <source>Modelled trips</source>
      <translation>Viagens modeladas</translation>
    </message>
    <message>
      <source>Modelled trips fall with the travel time to this power.</source>
      <translation>As viagens modeladas caem com o tempo de viagem elevado a esta potência.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mais</translation>
    </message>
    <message>
      <source>More road layers</source>
      <translation>Outras camadas</translation>
    </message>
    <message>
      <source>More to export, and to open</source>
      <translation>Mais opções para exportar e abrir</translation>
    </message>
    <message>
      <source>Most that any plan can see</source>
      <translation>O máximo que qualquer plano pode observar</translation>
    </message>
    <message>
      <source>Move the station here</source>
      <translation>Mover o posto para cá</translation>
    </message>
    <message>
      <source>Moves</source>
      <translation>Deslocamentos</translation>
    </message>
    <message>
      <source>Municipalities</source>
      <translation>Municípios</translation>
    </message>
    <message>
      <source>Municipalities (fictional)</source>
      <translation>Municípios (fictícios)</translation>
    </message>
    <message>
      <source>Municipalities are whole towns, with {km} km of streets. Roads that end at their edges: {count}.</source>
      <translation>Os municípios são cidades inteiras, com {km} km de ruas. Rodovias que terminam em suas bordas: {count}.</translation>
    </message>
    <message>
      <source>Municipalities as attached</source>
      <translation>Municípios ligados à rede</translation>
    </message>
    <message>
      <source>Municipalities left out</source>
      <translation>Municípios deixados de fora</translation>
    </message>
    <message>
      <source>Municipalities left out, with no road near: {count} of {total} ({names}). No trip of theirs is planned for. Add the roads that reach them, such as a state's layer, or raise the maximum distance.</source>
      <translation>Municípios de fora, sem rodovia por perto: {count} de {total} ({names}). O plano não cobre nenhuma viagem deles. Acrescente as rodovias que chegam a eles, como a malha estadual, ou aumente a distância máxima.</translation>
    </message>
    <message>
      <source>Municipalities with no population, whose trips are modelled on the median: {names}.</source>
      <translation>Municípios sem população, cujas viagens são modeladas pela mediana: {names}.</translation>
    </message>
    <message>
      <source>Municipality</source>
      <translation>Município</translation>
    </message>
    <message>
      <source>Municipality A</source>
      <translation>Município A</translation>
    </message>
    <message>
      <source>Municipality B</source>
      <translation>Município B</translation>
    </message>
    <message>
      <source>Municipality polygons</source>
      <translation>Polígonos municipais</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Campo do nome</translation>
    </message>
    <message>
      <source>Name of the plan</source>
      <translation>Nome do plano</translation>
    </message>
    <message>
      <source>Near</source>
      <translation>Perto de</translation>
    </message>
    <message>
      <source>Nearest town: {town}</source>
      <translation>Cidade mais próxima: {town}</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Necessário</translation>
    </message>
    <message>
      <source>Network check</source>
      <translation>Verificação da rede</translation>
    </message>
    <message>
      <source>New counter</source>
      <translation>Novo contador</translation>
    </message>
    <message>
      <source>New counters needed, in the roll-out's order: {steps}.</source>
      <translation>Novos contadores necessários, na ordem de instalação: {steps}.</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Não</translation>
    </message>
    <message>
      <source>No corrections were made.</source>
      <translation>Nenhuma correção foi feita.</translation>
    </message>
    <message>
      <source>No features are left: every road is excluded by {rules}.</source>
      <translation>Não sobrou nenhuma feição: todas as rodovias são excluídas por {rules}.</translation>
    </message>
    <message>
      <source>No other segment does this station's job at the same cost.</source>
      <translation>Nenhum outro trecho cumpre a função deste posto pelo mesmo custo.</translation>
    </message>
    <message>
      <source>No route links {names} to the main network. This island has {km} km of road, with {road}.</source>
      <translation>Nenhuma rota liga {names} à rede principal. Esta ilha tem {km} km de rodovia, incluindo {road}.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nº</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>Nó</translation>
    </message>
    <message>
      <source>Node A</source>
      <translation>Nó A</translation>
    </message>
    <message>
      <source>Node B</source>
      <translation>Nó B</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Nenhum.</translation>
    </message>
    <message>
      <source>Not here</source>
      <translation>Aqui não</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Não definido</translation>
    </message>
    <message>
      <source>Not worked out for this plan.</source>
      <translation>Não calculados para este plano.</translation>
    </message>
    <message>
      <source>Noted: "{new}". Plan again to see the effect.</source>
      <translation>Anotado: "{new}". Planeje de novo para ver o efeito.</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Anotações</translation>
    </message>
    <message>
      <source>Nothing is proven of these stations, since they were changed by hand. Audit them first.</source>
      <translation>Nada está provado sobre estes postos, pois foram alterados à mão. Audite-os antes.</translation>
    </message>
    <message>
      <source>Nothing is selected in {name}. Select features, or untick "Selected features only".</source>
      <translation>Nada está selecionado em {name}. Selecione feições ou desmarque "Apenas feições selecionadas".</translation>
    </message>
    <message>
      <source>On no road</source>
      <translation>Fora de rodovia</translation>
    </message>
    <message>
      <source>On the roads as drawn: {verdict}</source>
      <translation>Nas rodovias tal como desenhadas: {verdict}</translation>
    </message>
    <message>
      <source>One point of one road</source>
      <translation>Um ponto de uma rodovia</translation>
    </message>
    <message>
      <source>One-way roads</source>
      <translation>Mão única</translation>
    </message>
    <message>
      <source>Only in {name}</source>
      <translation>Só em {name}</translation>
    </message>
    <message>
      <source>Only trips between the municipalities on this network are considered: none within one municipality, none to a municipality left out, and none from beyond the map.</source>
      <translation>Só se consideram as viagens entre os municípios desta rede: não entram as internas a um município, as de municípios deixados de fora, nem as que vêm de fora do mapa.</translation>
    </message>
    <message>
      <source>Open a table of counters with latitude and longitude</source>
      <translation>Abrir uma tabela de contadores com latitude e longitude</translation>
    </message>
    <message>
      <source>Open a table of municipalities with latitude and longitude</source>
      <translation>Abrir uma tabela de municípios com latitude e longitude</translation>
    </message>
    <message>
      <source>Open gaps that could hide a route: {count}. They head the list of problems.</source>
      <translation>Lacunas abertas que podem esconder uma rota: {count}. Elas encabeçam a lista de problemas.</translation>
    </message>
    <message>
      <source>Open plan</source>
      <translation>Abrir plano</translation>
    </message>
    <message>
      <source>Open plan…</source>
      <translation>Abrir plano…</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opções</translation>
    </message>
    <message>
      <source>Options that differ from their defaults</source>
      <translation>Opções diferentes do padrão</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Ordem</translation>
    </message>
    <message>
      <source>Order is that of the coverage curve.</source>
      <translation>A ordem é a da curva de cobertura.</translation>
    </message>
    <message>
      <source>Order of installation</source>
      <translation>Ordem de instalação</translation>
    </message>
    <message>
      <source>Other doubt</source>
      <translation>Outra dúvida</translation>
    </message>
    <message>
      <source>Other road</source>
      <translation>Outra rodovia</translation>
    </message>
    <message>
      <source>Page {page} of {count}</source>
      <translation>Página {page} de {count}</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Pairs affected</source>
      <translation>Pares afetados</translation>
    </message>
    <message>
      <source>Pairs at each station</source>
      <translation>Pares em cada posto</translation>
    </message>
    <message>
      <source>Pairs routed against a one-way road, as the map gives them no other way: {count}. Its edge may cut a road, or a direction may be wrong.</source>
      <translation>Pares com rota na contramão, por falta de outro caminho no mapa: {count}. A borda do mapa pode cortar uma rodovia, ou um sentido pode estar errado.</translation>
    </message>
    <message>
      <source>Pairs separated</source>
      <translation>Pares separados</translation>
    </message>
    <message>
      <source>Pairs separated so far (%)</source>
      <translation>Pares separados até aqui (%)</translation>
    </message>
    <message>
      <source>Pairs separated, by weight</source>
      <translation>Pares separados, por peso</translation>
    </message>
    <message>
      <source>Pairs separated: {count} of {total}, among {towns} municipalities.</source>
      <translation>Pares separados: {count} de {total}, entre {towns} municípios.</translation>
    </message>
    <message>
      <source>Pairs table</source>
      <translation>Tabela de pares</translation>
    </message>
    <message>
      <source>Pairs that cannot be separated</source>
      <translation>Pares inseparáveis</translation>
    </message>
    <message>
      <source>Pairs that no counter can separate: {count} ({names}).</source>
      <translation>Pares que nenhum contador consegue separar: {count} ({names}).</translation>
    </message>
    <message>
      <source>Pairs that pass: {pairs}, with {share} of all trips. These are modelled trips, not counts.</source>
      <translation>Pares que passam: {pairs}, com {share} de todas as viagens. São viagens modeladas, não contagens.</translation>
    </message>
    <message>
      <source>Pairs to separate: {total}.</source>
      <translation>Pares a separar: {total}.</translation>
    </message>
    <message>
      <source>Pairs with a route that passes no counter: {pairs}.</source>
      <translation>Pares com rota que não passa por contador: {pairs}.</translation>
    </message>
    <message>
      <source>Pairs with no route</source>
      <translation>Pares sem rota</translation>
    </message>
    <message>
      <source>Pairs with no route at all: {count}. If roads do link them, counters are missing.</source>
      <translation>Pares sem rota alguma: {count}. Se há rodovias entre eles, faltam contadores.</translation>
    </message>
    <message>
      <source>Pairs, on every route</source>
      <translation>Pares (todas as rotas)</translation>
    </message>
    <message>
      <source>Place of the fix</source>
      <translation>Local da solução</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plano</translation>
    </message>
    <message>
      <source>Plan again</source>
      <translation>Replanejar</translation>
    </message>
    <message>
      <source>Plan again without planned roads</source>
      <translation>Replanejar sem as rodovias planejadas</translation>
    </message>
    <message>
      <source>Plan as closed</source>
      <translation>Considerar fechadas</translation>
    </message>
    <message>
      <source>Plan audited: {name}</source>
      <translation>Plano auditado: {name}</translation>
    </message>
    <message>
      <source>Planned road</source>
      <translation>Rodovia planejada</translation>
    </message>
    <message>
      <source>Planned roads</source>
      <translation>Rodovias planejadas</translation>
    </message>
    <message>
      <source>Points and lines whose field "action" says forbid, keep, connect, disconnect or entrance. A saved plan stands for the corrections that it was made with.</source>
      <translation>Pontos e linhas cujo campo "action" contém forbid, keep, connect, disconnect ou entrance. Um plano salvo vale pelas correções com que foi feito.</translation>
    </message>
    <message>
      <source>Population field</source>
      <translation>Campo de população</translation>
    </message>
    <message>
      <source>Previous plan, or its stations</source>
      <translation>Plano anterior, ou seus postos</translation>
    </message>
    <message>
      <source>Printed on {date} with Traffic Counters {version}.</source>
      <translation>Emitido em {date} com o Traffic Counters {version}.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>Prove the plan</source>
      <translation>Provar o plano</translation>
    </message>
    <message>
      <source>Proven optimal</source>
      <translation>Ótimo comprovado</translation>
    </message>
    <message>
      <source>Put a station here</source>
      <translation>Pôr um posto aqui</translation>
    </message>
    <message>
      <source>QGIS has {name} in {folder}, but cannot load it: {reason}. If you installed or updated numpy, SciPy or shapely with pip, uninstall that copy, since it may not fit the others. Otherwise update or reinstall QGIS.</source>
      <translation>O QGIS tem {name} em {folder}, mas não consegue carregá-lo: {reason}. Se você instalou ou atualizou o numpy, o SciPy ou o shapely com o pip, desinstale essa cópia, pois ela pode não ser compatível com as outras. Caso contrário, atualize ou reinstale o QGIS.</translation>
    </message>
    <message>
      <source>QGIS lacks Python libraries that this plugin needs: {names}.</source>
      <translation>Faltam no QGIS bibliotecas Python de que este complemento precisa: {names}.</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Pergunta</translation>
    </message>
    <message>
      <source>Read the warnings ({count})</source>
      <translation>Ler os avisos ({count})</translation>
    </message>
    <message>
      <source>Reading the layers</source>
      <translation>Lendo as camadas</translation>
    </message>
    <message>
      <source>Reading {name}</source>
      <translation>Lendo {name}</translation>
    </message>
    <message>
      <source>Reading {name} needs the Python library openpyxl. Install it, or save the table as CSV.</source>
      <translation>Para ler {name} é preciso a biblioteca Python openpyxl. Instale-a ou salve a tabela como CSV.</translation>
    </message>
    <message>
      <source>Redo the correction</source>
      <translation>Refazer a correção</translation>
    </message>
    <message>
      <source>Redundant counter</source>
      <translation>Contador redundante</translation>
    </message>
    <message>
      <source>Region</source>
      <translation>Região</translation>
    </message>
    <message>
      <source>Remove "{old}"</source>
      <translation>Remover "{old}"</translation>
    </message>
    <message>
      <source>Remove a correction</source>
      <translation>Remover uma correção</translation>
    </message>
    <message>
      <source>Removed: "{old}". Plan again to see the effect.</source>
      <translation>Removido: "{old}". Planeje de novo para ver o efeito.</translation>
    </message>
    <message>
      <source>Rename the plan</source>
      <translation>Renomear o plano</translation>
    </message>
    <message>
      <source>Rename, copy or delete this plan</source>
      <translation>Renomear, copiar ou excluir este plano</translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation>Renomear…</translation>
    </message>
    <message>
      <source>Repair made</source>
      <translation>Reparo feito</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Reset options</source>
      <translation>Restaurar opções</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>Rodovia</translation>
    </message>
    <message>
      <source>Road feature</source>
      <translation>Feição da rodovia</translation>
    </message>
    <message>
      <source>Road layer</source>
      <translation>Camada da rodovia</translation>
    </message>
    <message>
      <source>Road with no trips</source>
      <translation>Rodovia sem viagens</translation>
    </message>
    <message>
      <source>Road {number}</source>
      <translation>Rodovia {number}</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Rodovias</translation>
    </message>
    <message>
      <source>Roads (fictional)</source>
      <translation>Rodovias (fictícias)</translation>
    </message>
    <message>
      <source>Roads skipped for want of a usable line: {count}.</source>
      <translation>Rodovias ignoradas por falta de linha utilizável: {count}.</translation>
    </message>
    <message>
      <source>Roads that are only planned ({mark}): {count}, with {km} km and {stations} of the stations. They stay in, since some may be in use. Leave them out if none is.</source>
      <translation>Rodovias apenas planejadas ({mark}): {count}, com {km} km e {stations} dos postos. Elas ficam na rede, pois algumas podem estar em uso. Ignore-as se nenhuma estiver.</translation>
    </message>
    <message>
      <source>Roads that are only planned: {count}. Stations on them: {stations}.</source>
      <translation>Rodovias apenas planejadas: {count}. Postos nelas: {stations}.</translation>
    </message>
    <message>
      <source>Roads that end pointing at a town, too far away to count as its entrances: {count}. Check them among the problems. Large cities have more reach where their population is known.</source>
      <translation>Rodovias que terminam apontando para uma cidade, longe demais para contar como acesso: {count}. Confira-as entre os problemas. As cidades grandes têm mais alcance quando sua população é conhecida.</translation>
    </message>
    <message>
      <source>Roads this near a municipality belong to it; counters go on those that leave it.</source>
      <translation>As rodovias a esta distância de um município pertencem a ele; os contadores ficam nas que saem dele.</translation>
    </message>
    <message>
      <source>Roads to leave out</source>
      <translation>Rodovias a ignorar</translation>
    </message>
    <message>
      <source>Route with no counter</source>
      <translation>Rota sem contador</translation>
    </message>
    <message>
      <source>Routes with no counter</source>
      <translation>Rotas sem contador</translation>
    </message>
    <message>
      <source>Routing the trips</source>
      <translation>Traçando as rotas das viagens</translation>
    </message>
    <message>
      <source>Rows of the pairs table skipped, as within one municipality or to one left out: {rows}.</source>
      <translation>Linhas ignoradas da tabela de pares, por serem dentro de um só município ou com um que ficou de fora: {rows}.</translation>
    </message>
    <message>
      <source>Rows written to {name}: {count}.</source>
      <translation>Linhas gravadas em {name}: {count}.</translation>
    </message>
    <message>
      <source>Rules that leave out no road: {count}. Check their spelling.</source>
      <translation>Regras que não excluem nenhuma rodovia: {count}. Confira a grafia.</translation>
    </message>
    <message>
      <source>Run it anyway?</source>
      <translation>Executar mesmo assim?</translation>
    </message>
    <message>
      <source>Run this in a terminal, then restart QGIS: {command}</source>
      <translation>Execute isto em um terminal e depois reinicie o QGIS: {command}</translation>
    </message>
    <message>
      <source>Same layers, options and corrections</source>
      <translation>Mesmas camadas, opções e correções</translation>
    </message>
    <message>
      <source>Sample region (fictional)</source>
      <translation>Região de exemplo (fictícia)</translation>
    </message>
    <message>
      <source>Save plan</source>
      <translation>Salvar plano</translation>
    </message>
    <message>
      <source>Saved in {name}.</source>
      <translation>Salvo em {name}.</translation>
    </message>
    <message>
      <source>Saved plan</source>
      <translation>Plano salvo</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Busca</translation>
    </message>
    <message>
      <source>Searching</source>
      <translation>Buscando</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Trecho</translation>
    </message>
    <message>
      <source>Segment with an existing counter</source>
      <translation>Trecho com contador existente</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Trechos</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>Apenas feições selecionadas</translation>
    </message>
    <message>
      <source>Set this plan beside another.</source>
      <translation>Põe este plano ao lado de outro.</translation>
    </message>
    <message>
      <source>Share (%)</source>
      <translation>Parcela (%)</translation>
    </message>
    <message>
      <source>Share of trips seen</source>
      <translation>Parcela das viagens observada</translation>
    </message>
    <message>
      <source>Share of trips seen when travel times vary</source>
      <translation>Parcela das viagens observada quando os tempos de viagem variam</translation>
    </message>
    <message>
      <source>Share separated</source>
      <translation>Parcela separada</translation>
    </message>
    <message>
      <source>Show flow as bandwidths</source>
      <translation>Mostrar o carregamento da rede</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Site {number}</source>
      <translation>Local {number}</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Locais</translation>
    </message>
    <message>
      <source>Sites are chosen from the map alone. Safety, power, signal and right of way must be checked on the spot.</source>
      <translation>Os locais são escolhidos apenas pelo mapa. Segurança, energia, sinal e faixa de domínio devem ser verificados em campo.</translation>
    </message>
    <message>
      <source>Sites to build: {count}. Counters that stand abreast on one road share a site.</source>
      <translation>Locais a construir: {count}. Contadores lado a lado na mesma rodovia dividem um local.</translation>
    </message>
    <message>
      <source>Snap distance (m)</source>
      <translation>Tolerância (m)</translation>
    </message>
    <message>
      <source>Some lines were left out as paths or lanes, by their class. See the problems.</source>
      <translation>Algumas linhas ficaram de fora por serem, pela classe, trilhas ou vias de serviço. Veja os problemas.</translation>
    </message>
    <message>
      <source>Some names were read in the wrong encoding, such as {name}. Set the layer's encoding, or save it as UTF-8.</source>
      <translation>Alguns nomes foram lidos com a codificação errada, como {name}. Defina a codificação da camada ou salve-a em UTF-8.</translation>
    </message>
    <message>
      <source>Something went wrong: {reason}. The Log Messages panel has the details.</source>
      <translation>Algo deu errado: {reason}. Os detalhes estão no painel de mensagens de log.</translation>
    </message>
    <message>
      <source>Source feature</source>
      <translation>Feição de origem</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Velocidade (km/h)</translation>
    </message>
    <message>
      <source>Spend a budget</source>
      <translation>Aplicar um orçamento</translation>
    </message>
    <message>
      <source>State</source>
      <translation>UF</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Posto</translation>
    </message>
    <message>
      <source>Station added</source>
      <translation>Posto acrescentado</translation>
    </message>
    <message>
      <source>Station in the other plan</source>
      <translation>Posto no outro plano</translation>
    </message>
    <message>
      <source>Station moved</source>
      <translation>Posto deslocado</translation>
    </message>
    <message>
      <source>Station on a poor site</source>
      <translation>Posto em local ruim</translation>
    </message>
    <message>
      <source>Station removed</source>
      <translation>Posto removido</translation>
    </message>
    <message>
      <source>Station {number}</source>
      <translation>Posto {number}</translation>
    </message>
    <message>
      <source>Station {number} ({place}) has a poor site: {reasons}.</source>
      <translation>O posto {number} ({place}) fica em local ruim: {reasons}.</translation>
    </message>
    <message>
      <source>Station-by-pair table</source>
      <translation>Tabela de postos por par</translation>
    </message>
    <message>
      <source>Station-by-pair table…</source>
      <translation>Tabela de postos por par…</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Postos</translation>
    </message>
    <message>
      <source>Stations in both: {both}. Moved: {moved}.
Only in {first}: {ours}.
Only in {second}: {theirs}.</source>
      <translation>Postos em ambos: {both}. Deslocados: {moved}.
Só em {first}: {ours}.
Só em {second}: {theirs}.</translation>
    </message>
    <message>
      <source>Stations on a poor site</source>
      <translation>Postos em local ruim</translation>
    </message>
    <message>
      <source>Stations on planned roads</source>
      <translation>Postos em rodovias planejadas</translation>
    </message>
    <message>
      <source>Stations on planned roads: {count}.</source>
      <translation>Postos em rodovias planejadas: {count}.</translation>
    </message>
    <message>
      <source>Stations on poor sites</source>
      <translation>Postos em locais ruins</translation>
    </message>
    <message>
      <source>Stations on poor sites: {count} ({reasons}). The list of problems has each one.</source>
      <translation>Postos em locais ruins: {count} ({reasons}). A lista de problemas traz cada um.</translation>
    </message>
    <message>
      <source>Stations since the earlier plan: {kept} in place, {moved} moved, {added} added, {removed} removed.</source>
      <translation>Postos em relação ao plano anterior. No lugar: {kept}; deslocados: {moved}; acrescentados: {added}; removidos: {removed}.</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Situação</translation>
    </message>
    <message>
      <source>Stop and keep best</source>
      <translation>Parar e manter o melhor</translation>
    </message>
    <message>
      <source>Stray vertices in the roads: {count}. See the problems.</source>
      <translation>Vértices fora do lugar nas rodovias: {count}. Veja os problemas.</translation>
    </message>
    <message>
      <source>Street of a town</source>
      <translation>Rua de uma cidade</translation>
    </message>
    <message>
      <source>Stretch code</source>
      <translation>Código do trecho</translation>
    </message>
    <message>
      <source>Substitute</source>
      <translation>Substituto</translation>
    </message>
    <message>
      <source>Substitute on a poor site</source>
      <translation>Substituto em local ruim</translation>
    </message>
    <message>
      <source>Substitute segments</source>
      <translation>Trechos substitutos</translation>
    </message>
    <message>
      <source>Substitutes</source>
      <translation>Substitutos</translation>
    </message>
    <message>
      <source>Substitutes and trips of a station</source>
      <translation>Substitutos e viagens de um posto</translation>
    </message>
    <message>
      <source>Summary as JSON</source>
      <translation>Resumo em JSON</translation>
    </message>
    <message>
      <source>Summary in words</source>
      <translation>Resumo em palavras</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelas</translation>
    </message>
    <message>
      <source>Take "{name}" out of the project? Its file {file} stays.</source>
      <translation>Tirar "{name}" do projeto? O arquivo {file} permanece.</translation>
    </message>
    <message>
      <source>Target of {share}%</source>
      <translation>Meta de {share}%</translation>
    </message>
    <message>
      <source>Target share (%)</source>
      <translation>Meta de cobertura (%)</translation>
    </message>
    <message>
      <source>That route has more than one gap.</source>
      <translation>Essa rota tem mais de uma lacuna.</translation>
    </message>
    <message>
      <source>The coordinates of {name} do not fit its CRS, or latitude and longitude are swapped. Set the right CRS in the layer's properties, or with --{role}-crs.</source>
      <translation>As coordenadas de {name} não cabem no seu SRC, ou a latitude e a longitude estão trocadas. Defina o SRC certo nas propriedades da camada ou com --{role}-crs.</translation>
    </message>
    <message>
      <source>The corrections have changed since this was made. Plan again to apply them.</source>
      <translation>As correções mudaram desde este resultado. Replaneje para aplicá-las.</translation>
    </message>
    <message>
      <source>The corrections keep more stations ({count}) than the budget allows ({budget}). Raise the budget, or keep fewer.</source>
      <translation>As correções mantêm mais postos ({count}) do que o orçamento permite ({budget}). Aumente o orçamento ou mantenha menos.</translation>
    </message>
    <message>
      <source>The edits to {name} cannot be saved: {reason}</source>
      <translation>As edições de {name} não podem ser salvas: {reason}</translation>
    </message>
    <message>
      <source>The encoding of {name} is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.</source>
      <translation>A codificação de {name} não é UTF-8, UTF-16 nem Windows-1252. Salve o arquivo em UTF-8.</translation>
    </message>
    <message>
      <source>The expression {text} is not valid: {reason}</source>
      <translation>A expressão {text} não é válida: {reason}</translation>
    </message>
    <message>
      <source>The expression {text} uses the field "{field}", which no road layer has.</source>
      <translation>A expressão {text} usa o campo "{field}", que nenhuma camada de rodovias tem.</translation>
    </message>
    <message>
      <source>The field with each municipality's name.</source>
      <translation>O campo com o nome de cada município.</translation>
    </message>
    <message>
      <source>The first is the fastest. The others are there for comparison.</source>
      <translation>O primeiro é o mais rápido. Os outros servem para comparação.</translation>
    </message>
    <message>
      <source>The folder {folder} does not exist.</source>
      <translation>A pasta {folder} não existe.</translation>
    </message>
    <message>
      <source>The heaviest {count} are shown.</source>
      <translation>São mostrados os {count} maiores.</translation>
    </message>
    <message>
      <source>The layer to append to</source>
      <translation>A camada a que se quer acrescentar</translation>
    </message>
    <message>
      <source>The layer {name} could not be made: {reason}</source>
      <translation>Não foi possível criar a camada {name}: {reason}</translation>
    </message>
    <message>
      <source>The layer {name} has a filter, so the map shows only part of it.</source>
      <translation>A camada {name} tem um filtro, e por isso o mapa mostra só parte dela.</translation>
    </message>
    <message>
      <source>The layer {name} has been removed. Run again, or open the saved plan.</source>
      <translation>A camada {name} foi removida. Execute de novo ou abra o plano salvo.</translation>
    </message>
    <message>
      <source>The layers' coordinate systems cannot be converted. Check each layer's CRS.</source>
      <translation>Não é possível converter os sistemas de coordenadas das camadas. Confira o SRC de cada uma.</translation>
    </message>
    <message>
      <source>The method {method} separates every pair, and cannot serve a budget, a target share or chosen pairs. Use the method cs or exact.</source>
      <translation>O método {method} separa todos os pares e não atende a orçamento, meta de cobertura ou pares escolhidos. Use o método cs ou exact.</translation>
    </message>
    <message>
      <source>The municipality codes that the pairs table uses. Guessed if empty.</source>
      <translation>Os códigos de município usados na tabela de pares. Se vazio, é deduzido.</translation>
    </message>
    <message>
      <source>The name {name} must end in one of: {endings}.</source>
      <translation>O nome {name} deve terminar em uma destas extensões: {endings}.</translation>
    </message>
    <message>
      <source>The nearest value is "{value}".</source>
      <translation>O valor mais parecido é "{value}".</translation>
    </message>
    <message>
      <source>The network has {segments} segments and {towns} municipalities.</source>
      <translation>A rede tem {segments} trechos e {towns} municípios.</translation>
    </message>
    <message>
      <source>The network is in pieces: {pairs}.</source>
      <translation>A rede está em pedaços: {pairs}.</translation>
    </message>
    <message>
      <source>The option {name} must be a number from {low} to {high}.</source>
      <translation>A opção {name} deve ser um número de {low} a {high}.</translation>
    </message>
    <message>
      <source>The option {name} must be a whole number from {low} to {high}.</source>
      <translation>A opção {name} deve ser um número inteiro de {low} a {high}.</translation>
    </message>
    <message>
      <source>The option {name} must be a whole number, {low} or more.</source>
      <translation>A opção {name} deve ser um número inteiro, {low} ou mais.</translation>
    </message>
    <message>
      <source>The option {name} must be one of: {choices}.</source>
      <translation>A opção {name} deve ser uma destas: {choices}.</translation>
    </message>
    <message>
      <source>The paper's parameters</source>
      <translation>Parâmetros do artigo</translation>
    </message>
    <message>
      <source>The plan failed its independent check, so it is withheld. Please report this fault: {detail}</source>
      <translation>O plano não passou na conferência independente e por isso não é exibido. Por favor, relate esta falha: {detail}</translation>
    </message>
    <message>
      <source>The plan was edited while it was being saved. Save it again.</source>
      <translation>O plano foi editado enquanto era salvo. Salve-o de novo.</translation>
    </message>
    <message>
      <source>The polygons are taken as boundaries: each seat is the road point nearest its polygon's centre.</source>
      <translation>Os polígonos são tidos como limites municipais: cada sede é o ponto de rodovia mais próximo do centro do seu polígono.</translation>
    </message>
    <message>
      <source>The problems layer has {count} more.</source>
      <translation>A camada de problemas tem mais {count}.</translation>
    </message>
    <message>
      <source>The road layers do not line up, so junctions may be missed. Check each one's CRS, and the problems.</source>
      <translation>As camadas de rodovias não se alinham, e entroncamentos podem se perder. Confira o SRC de cada uma e os problemas.</translation>
    </message>
    <message>
      <source>The roads are all shorter than the snap distance. Check their CRS.</source>
      <translation>Todas as rodovias são mais curtas que a tolerância. Confira o SRC delas.</translation>
    </message>
    <message>
      <source>The roads cross more than {limit} times, which is the limit.</source>
      <translation>As rodovias se cruzam mais de {limit} vezes, que é o limite.</translation>
    </message>
    <message>
      <source>The roads have more than {limit} vertices, which is the limit. Clip them to a region.</source>
      <translation>As rodovias têm mais de {limit} vértices, que é o limite. Recorte-as para uma região.</translation>
    </message>
    <message>
      <source>The roads lie across the 180th meridian, so the results are in {crs}.</source>
      <translation>As rodovias cruzam o meridiano de 180°, por isso os resultados estão em {crs}.</translation>
    </message>
    <message>
      <source>The rule "{rule}" leaves out no road.</source>
      <translation>A regra "{rule}" não exclui nenhuma rodovia.</translation>
    </message>
    <message>
      <source>The same seed gives the same plan, unless the time limit cuts in.</source>
      <translation>A mesma semente dá o mesmo plano, a menos que o tempo limite interrompa a busca.</translation>
    </message>
    <message>
      <source>The search ends sooner when it has a proof or stalls.</source>
      <translation>A busca termina antes quando chega à prova ou deixa de melhorar.</translation>
    </message>
    <message>
      <source>The station on {road} is {metres} m from another road. If that is the same road drawn twice, one counter serves both.</source>
      <translation>O posto em {road} fica a {metres} m de outra rodovia. Se for a mesma rodovia desenhada duas vezes, um contador basta para as duas.</translation>
    </message>
    <message>
      <source>The station-by-pair table is a CSV file. Give {name} the ending .csv.</source>
      <translation>A tabela de postos por par é um arquivo CSV. Dê a {name} a extensão .csv.</translation>
    </message>
    <message>
      <source>The stations of "{plan}" are in {name}.</source>
      <translation>Os postos de "{plan}" estão em {name}.</translation>
    </message>
    <message>
      <source>The stations were changed by hand after the plan was checked.</source>
      <translation>Os postos foram alterados à mão depois da conferência do plano.</translation>
    </message>
    <message>
      <source>The stations were edited after the plan was checked. Audit them to see what they cover.</source>
      <translation>Os postos foram editados depois que o plano foi conferido. Audite-os para ver o que cobrem.</translation>
    </message>
    <message>
      <source>The stations were edited. Audit the plan, then export the table from the audit.</source>
      <translation>Os postos foram editados. Audite o plano e exporte a tabela a partir da auditoria.</translation>
    </message>
    <message>
      <source>The target of {target}% cannot be reached.</source>
      <translation>A meta de {target}% não pode ser atingida.</translation>
    </message>
    <message>
      <source>The trips saved with this plan are damaged. Run the plan again.</source>
      <translation>As viagens salvas com este plano estão danificadas. Execute o plano de novo.</translation>
    </message>
    <message>
      <source>The whole town</source>
      <translation>A cidade inteira</translation>
    </message>
    <message>
      <source>There are so many pairs that a sample stands for the light ones. The trip figures are of that sample.</source>
      <translation>Há tantos pares que uma amostra representa os de menor peso. Os números de viagens referem-se a essa amostra.</translation>
    </message>
    <message>
      <source>There is already a plan called "{name}".</source>
      <translation>Já existe um plano chamado "{name}".</translation>
    </message>
    <message>
      <source>There is no correction here. Click closer to one.</source>
      <translation>Não há correção aqui. Clique mais perto de uma.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>O arquivo {path} não existe.</translation>
    </message>
    <message>
      <source>There is no municipality here. Click the road again, and then a municipality's dot.</source>
      <translation>Não há município aqui. Clique de novo na rodovia e depois no ponto de um município.</translation>
    </message>
    <message>
      <source>There is no result yet.</source>
      <translation>Ainda não há resultado.</translation>
    </message>
    <message>
      <source>There is no road here. Click closer to one.</source>
      <translation>Não há rodovia aqui. Clique mais perto de uma.</translation>
    </message>
    <message>
      <source>There is no road or municipality here. Click closer to one.</source>
      <translation>Não há rodovia nem município aqui. Clique mais perto.</translation>
    </message>
    <message>
      <source>There is no station here. Click closer to one.</source>
      <translation>Não há posto aqui. Clique mais perto de um.</translation>
    </message>
    <message>
      <source>There is no trip to see: no pair has both a route and a weight above 0.</source>
      <translation>Não há viagem a observar: nenhum par tem, ao mesmo tempo, rota e peso acima de 0.</translation>
    </message>
    <message>
      <source>They are planned as joined.</source>
      <translation>O plano as considera ligadas.</translation>
    </message>
    <message>
      <source>This counter is on no road, so it sees no trips.</source>
      <translation>Este contador não está em nenhuma rodovia e por isso não vê viagens.</translation>
    </message>
    <message>
      <source>This is the best plan that the search found. A better one may exist.</source>
      <translation>Este é o melhor plano que a busca encontrou. Pode haver outro melhor.</translation>
    </message>
    <message>
      <source>This needs SciPy {version} or later. Update SciPy or QGIS.</source>
      <translation>É preciso o SciPy {version} ou mais novo. Atualize o SciPy ou o QGIS.</translation>
    </message>
    <message>
      <source>This plan does not record the names of its layers.</source>
      <translation>Este plano não registra os nomes de suas camadas.</translation>
    </message>
    <message>
      <source>This plan is temporary until you save the project, or save it as a file.</source>
      <translation>Este plano é temporário até você salvar o projeto ou salvá-lo em um arquivo.</translation>
    </message>
    <message>
      <source>This plan was made from layers that are not in the project: {names}. Go on with the layers chosen under Question?</source>
      <translation>Este plano foi feito com camadas que não estão no projeto: {names}. Continuar com as camadas escolhidas na aba Pergunta?</translation>
    </message>
    <message>
      <source>This result has no modelled trips. Give a pairs table or a population field, or plan for trips.</source>
      <translation>Este resultado não tem viagens modeladas. Informe uma tabela de pares ou um campo de população, ou planeje para viagens.</translation>
    </message>
    <message>
      <source>This result has no stations.</source>
      <translation>Este resultado não tem postos.</translation>
    </message>
    <message>
      <source>This result has no substitutes. Plan again to get them.</source>
      <translation>Este resultado não tem substitutos. Planeje de novo para obtê-los.</translation>
    </message>
    <message>
      <source>This result has no trips. Plan again with a population field or a pairs table.</source>
      <translation>Este resultado não tem viagens. Planeje de novo com um campo de população ou uma tabela de pares.</translation>
    </message>
    <message>
      <source>This result has nothing for "{output}".</source>
      <translation>Este resultado não tem nada para "{output}".</translation>
    </message>
    <message>
      <source>This road enters</source>
      <translation>Esta rodovia dá acesso a</translation>
    </message>
    <message>
      <source>This road enters that town</source>
      <translation>Esta rodovia dá acesso àquela cidade</translation>
    </message>
    <message>
      <source>This road enters {town}</source>
      <translation>Esta rodovia dá acesso a {town}</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>Tempo limite (s)</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Para</translation>
    </message>
    <message>
      <source>Too many roads lie on top of each other. Clip or simplify them.</source>
      <translation>Há rodovias demais sobrepostas. Recorte-as ou simplifique-as.</translation>
    </message>
    <message>
      <source>Town entrances</source>
      <translation>Acessos das cidades</translation>
    </message>
    <message>
      <source>Town radius (m)</source>
      <translation>Raio urbano (m)</translation>
    </message>
    <message>
      <source>Traffic counter plan</source>
      <translation>Plano de contagem de tráfego</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>Viagens</translation>
    </message>
    <message>
      <source>Trips (%)</source>
      <translation>Viagens (%)</translation>
    </message>
    <message>
      <source>Trips (wider is more)</source>
      <translation>Viagens (mais largo, mais viagens)</translation>
    </message>
    <message>
      <source>Trips are modelled on it. A pair weighs the product of its two populations.</source>
      <translation>As viagens são modeladas a partir dele. O peso de um par é o produto das suas duas populações.</translation>
    </message>
    <message>
      <source>Trips come from a gravity model on the field "{field}", with a decay of {decay}. Modelled flows are not counts.</source>
      <translation>As viagens vêm de um modelo gravitacional sobre o campo "{field}", com decaimento {decay}. Fluxos modelados não são contagens.</translation>
    </message>
    <message>
      <source>Trips come from a gravity model with a decay of {decay}. With no population field, all municipalities weigh the same. Modelled flows are not counts.</source>
      <translation>As viagens vêm de um modelo gravitacional com decaimento {decay}. Sem campo de população, todos os municípios pesam o mesmo. Fluxos modelados não são contagens.</translation>
    </message>
    <message>
      <source>Trips come from the pairs table. Their routes are modelled, so flows are not counts.</source>
      <translation>As viagens vêm da tabela de pares. Suas rotas são modeladas, de modo que os fluxos não são contagens.</translation>
    </message>
    <message>
      <source>Trips not seen</source>
      <translation>Viagens não observadas</translation>
    </message>
    <message>
      <source>Trips of the table that have no route, and are left out of the share seen: {share}.</source>
      <translation>Viagens da tabela que não têm rota e ficam fora da parcela observada: {share}.</translation>
    </message>
    <message>
      <source>Trips on a counted segment</source>
      <translation>Viagens em trecho contado</translation>
    </message>
    <message>
      <source>Trips seen</source>
      <translation>Viagens observadas</translation>
    </message>
    <message>
      <source>Trips seen on their fastest route: {share}, or about {varied} when travel times vary by up to 20%.</source>
      <translation>Viagens observadas na rota mais rápida: {share}, ou cerca de {varied} se os tempos de viagem variarem até 20%.</translation>
    </message>
    <message>
      <source>Trips seen so far (%)</source>
      <translation>Viagens observadas até aqui (%)</translation>
    </message>
    <message>
      <source>Trips were not modelled, as that takes long on a map this large. The trips objective models them.</source>
      <translation>As viagens não foram modeladas, pois isso demora em um mapa tão grande. Planejar para viagens as modela.</translation>
    </message>
    <message>
      <source>Trips, on their fastest route</source>
      <translation>Viagens (melhor rota)</translation>
    </message>
    <message>
      <source>Tunnels</source>
      <translation>Túneis</translation>
    </message>
    <message>
      <source>Two outputs would be written to {path}. Give each its own name.</source>
      <translation>Duas saídas seriam gravadas em {path}. Dê a cada uma o seu próprio nome.</translation>
    </message>
    <message>
      <source>Undo the last correction</source>
      <translation>Desfazer a última correção</translation>
    </message>
    <message>
      <source>Unnamed road</source>
      <translation>Rodovia sem nome</translation>
    </message>
    <message>
      <source>Update the fields of moved stations</source>
      <translation>Atualizar os campos dos postos deslocados</translation>
    </message>
    <message>
      <source>Urgency</source>
      <translation>Urgência</translation>
    </message>
    <message>
      <source>Used only by the paper's methods.</source>
      <translation>Usado apenas pelos métodos do artigo.</translation>
    </message>
    <message>
      <source>Visited by</source>
      <translation>Vistoriado por</translation>
    </message>
    <message>
      <source>Wait for the work under way to end, or cancel it.</source>
      <translation>Aguarde o fim do trabalho em andamento ou cancele-o.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <source>Weight separated: {share}.</source>
      <translation>Peso separado: {share}.</translation>
    </message>
    <message>
      <source>What a budget or a target counts: pairs separated, or trips seen on their fastest route.</source>
      <translation>O que o orçamento ou a meta conta: pares separados ou viagens observadas na rota mais rápida.</translation>
    </message>
    <message>
      <source>What is checked and proven</source>
      <translation>O que foi conferido e provado</translation>
    </message>
    <message>
      <source>What it means when two lines cross without a shared vertex.</source>
      <translation>O que significa duas linhas se cruzarem sem vértice em comum.</translation>
    </message>
    <message>
      <source>What that does not cover</source>
      <translation>O que isso não abrange</translation>
    </message>
    <message>
      <source>What to cover</source>
      <translation>O que cobrir</translation>
    </message>
    <message>
      <source>Whether roads that stop short are planned as joined. Detect joins all but OpenStreetMap roads.</source>
      <translation>Se as rodovias que quase se encontram são tratadas como ligadas. Detectar liga todas, exceto as do OpenStreetMap.</translation>
    </message>
    <message>
      <source>With this version of SciPy, the exact method freezes QGIS while it solves, for up to the time limit, and Cancel must wait. The default method does not freeze. It proves full plans too, but may end without a proof for a budget or a target.</source>
      <translation>Com esta versão do SciPy, o método exato trava o QGIS enquanto resolve, até o tempo limite, e Cancelar tem de esperar. O método padrão não trava. Ele também prova planos completos, mas pode terminar sem prova para um orçamento ou uma meta.</translation>
    </message>
    <message>
      <source>With {counters}, {trips} of trips are seen, and pair coverage is {share}.</source>
      <translation>Com {counters}, observam-se {trips} das viagens, e a cobertura de pares é de {share}.</translation>
    </message>
    <message>
      <source>Within the town of</source>
      <translation>Dentro da cidade de</translation>
    </message>
    <message>
      <source>Worked out on {date} with version {version}.</source>
      <translation>Calculado em {date} com a versão {version}.</translation>
    </message>
    <message>
      <source>Worked out with version {version}.</source>
      <translation>Calculado com a versão {version}.</translation>
    </message>
    <message>
      <source>Write the roads to leave out as FIELD=VALUE, not "{rule}".</source>
      <translation>Escreva as rodovias a ignorar como CAMPO=VALOR, e não "{rule}".</translation>
    </message>
    <message>
      <source>Writing page {page} of {count}</source>
      <translation>Gravando a página {page} de {count}</translation>
    </message>
    <message>
      <source>Writing the layers</source>
      <translation>Gravando as camadas</translation>
    </message>
    <message>
      <source>Writing the station-by-pair table</source>
      <translation>Gravando a tabela de postos por par</translation>
    </message>
    <message>
      <source>Writing {name}</source>
      <translation>Gravando {name}</translation>
    </message>
    <message>
      <source>Written to {name}. To edit it, open the layout "{layout}".</source>
      <translation>Gravado em {name}. Para editar, abra o layout "{layout}".</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <source>Zoom to these</source>
      <translation>Ver no mapa</translation>
    </message>
    <message>
      <source>another station is kept on the same segment</source>
      <translation>outro posto é mantido no mesmo trecho</translation>
    </message>
    <message>
      <source>between {a} and {b}</source>
      <translation>entre {a} e {b}</translation>
    </message>
    <message>
      <source>east</source>
      <translation>leste</translation>
    </message>
    <message>
      <source>edited</source>
      <translation>editado</translation>
    </message>
    <message>
      <source>feature {id}</source>
      <translation>feição {id}</translation>
    </message>
    <message>
      <source>field sheets</source>
      <translation>fichas de campo</translation>
    </message>
    <message>
      <source>in a town</source>
      <translation>em área urbana</translation>
    </message>
    <message>
      <source>in a tunnel</source>
      <translation>em túnel</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>km at node A</source>
      <translation>km no nó A</translation>
    </message>
    <message>
      <source>km at node B</source>
      <translation>km no nó B</translation>
    </message>
    <message>
      <source>km {km}</source>
      <translation>km {km}</translation>
    </message>
    <message>
      <source>near a junction</source>
      <translation>perto de interseção</translation>
    </message>
    <message>
      <source>near {town}</source>
      <translation>perto de {town}</translation>
    </message>
    <message>
      <source>new counters</source>
      <translation>contadores</translation>
    </message>
    <message>
      <source>no municipality is called "{name}"</source>
      <translation>nenhum município se chama "{name}"</translation>
    </message>
    <message>
      <source>north</source>
      <translation>norte</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>nordeste</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>noroeste</translation>
    </message>
    <message>
      <source>nothing was written</source>
      <translation>nada foi gravado</translation>
    </message>
    <message>
      <source>on a bridge</source>
      <translation>em ponte</translation>
    </message>
    <message>
      <source>on a ferry</source>
      <translation>em travessia de balsa</translation>
    </message>
    <message>
      <source>on a link assumed across a gap</source>
      <translation>em ligação suposta sobre uma lacuna</translation>
    </message>
    <message>
      <source>on a planned road</source>
      <translation>em rodovia planejada</translation>
    </message>
    <message>
      <source>on a ramp</source>
      <translation>em alça</translation>
    </message>
    <message>
      <source>on a residential street</source>
      <translation>em rua residencial</translation>
    </message>
    <message>
      <source>on a roundabout</source>
      <translation>em rotatória</translation>
    </message>
    <message>
      <source>on a sharp bend</source>
      <translation>em curva fechada</translation>
    </message>
    <message>
      <source>on a very short segment</source>
      <translation>em trecho muito curto</translation>
    </message>
    <message>
      <source>pairs</source>
      <translation>pares</translation>
    </message>
    <message>
      <source>report</source>
      <translation>relatório</translation>
    </message>
    <message>
      <source>row {row}: "{value}" fits more than one municipality, so use its code</source>
      <translation>linha {row}: "{value}" corresponde a mais de um município, então use o código</translation>
    </message>
    <message>
      <source>row {row}: "{value}" is not a known municipality</source>
      <translation>linha {row}: "{value}" não é um município conhecido</translation>
    </message>
    <message>
      <source>row {row}: "{value}" is not a known municipality (the nearest is "{nearest}")</source>
      <translation>linha {row}: "{value}" não é um município conhecido (o mais parecido é "{nearest}")</translation>
    </message>
    <message>
      <source>south</source>
      <translation>sul</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>sudeste</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>sudoeste</translation>
    </message>
    <message>
      <source>stations</source>
      <translation>postos</translation>
    </message>
    <message>
      <source>the PDF export failed</source>
      <translation>a exportação do PDF falhou</translation>
    </message>
    <message>
      <source>there is no closed gap, crossing or entrance within {metres} m</source>
      <translation>não há lacuna fechada, cruzamento nem acesso a menos de {metres} m</translation>
    </message>
    <message>
      <source>there is no road within {metres} m</source>
      <translation>não há rodovia a menos de {metres} m</translation>
    </message>
    <message>
      <source>west</source>
      <translation>oeste</translation>
    </message>
    <message>
      <source>{counters} at 1 site</source>
      <translation>{counters} em 1 local</translation>
    </message>
    <message>
      <source>{counters} at a cost of {cost}</source>
      <translation>{counters} ao custo de {cost}</translation>
    </message>
    <message>
      <source>{counters} at {count} sites</source>
      <translation>{counters} em {count} locais</translation>
    </message>
    <message>
      <source>{counters} audited, but {pairs}: coverage may be overstated.</source>
      <translation>Auditoria de {counters}, mas {pairs}: a cobertura pode estar superestimada.</translation>
    </message>
    <message>
      <source>{counters} for {share} coverage</source>
      <translation>{counters} para {share} de cobertura</translation>
    </message>
    <message>
      <source>{counters} for {share} of trips</source>
      <translation>{counters} para {share} das viagens</translation>
    </message>
    <message>
      <source>{count} counters</source>
      <translation>{count} contadores</translation>
    </message>
    <message>
      <source>{count} for {share} of trips</source>
      <translation>{count} para {share} das viagens</translation>
    </message>
    <message>
      <source>{count} municipalities are called {name} (features {ids}). Each is planned for on its own.</source>
      <translation>{count} municípios se chamam {name} (feições {ids}). Cada um entra no plano separadamente.</translation>
    </message>
    <message>
      <source>{count} pairs have no route</source>
      <translation>{count} pares não têm rota</translation>
    </message>
    <message>
      <source>{figure}: {share} with {counters}</source>
      <translation>{figure}: {share} com {counters}</translation>
    </message>
    <message>
      <source>{km} km of road, with {road}, reach no municipality.</source>
      <translation>{km} km de rodovia, incluindo {road}, não chegam a nenhum município.</translation>
    </message>
    <message>
      <source>{km} km {direction} of {town}</source>
      <translation>{km} km a {direction} de {town}</translation>
    </message>
    <message>
      <source>{layer} has no field "{field}". Its fields are: {fields}.</source>
      <translation>{layer} não tem o campo "{field}". Os campos são: {fields}.</translation>
    </message>
    <message>
      <source>{layer}, feature {id}</source>
      <translation>{layer}, feição {id}</translation>
    </message>
    <message>
      <source>{layer}, feature {id}: "{field}"</source>
      <translation>{layer}, feição {id}: "{field}"</translation>
    </message>
    <message>
      <source>{layer}, feature {id}: the expression {text} fails: {reason}</source>
      <translation>{layer}, feição {id}: a expressão {text} falha: {reason}</translation>
    </message>
    <message>
      <source>{layer}, feature {id}: this counter has no road within {metres} m, so it is not used.</source>
      <translation>{layer}, feição {id}: este contador não tem rodovia a até {metres} m e por isso não é usado.</translation>
    </message>
    <message>
      <source>{method}. Seed: {seed}.</source>
      <translation>{method}. Semente: {seed}.</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} e mais {count}</translation>
    </message>
    <message>
      <source>{names} meet the roads on one spot, so no counter fits between them.</source>
      <translation>{names} chegam às rodovias no mesmo ponto, de modo que não cabe contador entre eles.</translation>
    </message>
    <message>
      <source>{name} also holds {documents}, which QGIS does not show. Unpack the KMZ file as a zip, and add each document as a layer.</source>
      <translation>{name} também contém {documents}, que o QGIS não mostra. Descompacte o KMZ como um zip e adicione cada documento como camada.</translation>
    </message>
    <message>
      <source>{name} announces {expected} features, but only {found} can be read. Copy it again, or export it to a new file and check that.</source>
      <translation>{name} declara {expected} feições, mas só {found} podem ser lidas. Copie-o de novo, ou exporte-o para um novo arquivo e confira o resultado.</translation>
    </message>
    <message>
      <source>{name} announces {expected} lines of municipalities and segments but has {found}. It is cut off or damaged.</source>
      <translation>{name} anuncia {expected} linhas de municípios e trechos, mas tem {found}. O arquivo está cortado ou danificado.</translation>
    </message>
    <message>
      <source>{name} announces {expected} nodes but has {found}. It is cut off or damaged.</source>
      <translation>{name} anuncia {expected} nós, mas tem {found}. O arquivo está cortado ou danificado.</translation>
    </message>
    <message>
      <source>{name} came back empty. A .qgs project needs its _attachments.zip file beside it.</source>
      <translation>{name} voltou vazia. Um projeto .qgs precisa do arquivo _attachments.zip ao seu lado.</translation>
    </message>
    <message>
      <source>{name} cannot be read. Repair its data source.</source>
      <translation>Não é possível ler {name}. Repare a fonte de dados.</translation>
    </message>
    <message>
      <source>{name} cannot be read: {reason}</source>
      <translation>Não é possível ler {name}: {reason}</translation>
    </message>
    <message>
      <source>{name} could not be kept in the project: {reason}</source>
      <translation>Não foi possível guardar {name} no projeto: {reason}</translation>
    </message>
    <message>
      <source>{name} exists already. Replace it?</source>
      <translation>{name} já existe. Substituir?</translation>
    </message>
    <message>
      <source>{name} has OpenStreetMap's classes, but its roads often meet with no shared vertex, as after simplifying. So gaps and crossings are repaired as in any other layer. If you have the original, use it.</source>
      <translation>{name} tem as classes do OpenStreetMap, mas suas vias muitas vezes se encontram sem vértice em comum, como após uma simplificação. Por isso, lacunas e cruzamentos são reparados como em qualquer outra camada. Se tiver o original, use-o.</translation>
    </message>
    <message>
      <source>{name} has OpenStreetMap's classes, but no field osm_id to show that it came from there. So gaps and crossings are repaired as in any other layer.</source>
      <translation>{name} tem as classes do OpenStreetMap, mas não o campo osm_id, que mostraria essa origem. Por isso, lacunas e cruzamentos são reparados como em qualquer outra camada.</translation>
    </message>
    <message>
      <source>{name} has fewer than two municipalities.</source>
      <translation>{name} tem menos de dois municípios.</translation>
    </message>
    <message>
      <source>{name} has more features than the limit of {limit}. Filter it, or clip it to a region.</source>
      <translation>{name} tem mais feições do que o limite de {limit}. Aplique um filtro ou recorte uma região.</translation>
    </message>
    <message>
      <source>{name} has no CRS. Set it in the layer's properties.</source>
      <translation>{name} não tem SRC. Defina-o nas propriedades da camada.</translation>
    </message>
    <message>
      <source>{name} has no CRS. Set it with --{role}-crs, such as EPSG:4674.</source>
      <translation>{name} não tem SRC. Defina-o com --{role}-crs, por exemplo EPSG:4674.</translation>
    </message>
    <message>
      <source>{name} has no features that are public roads, from motorway to living street. Its lines are: {kinds}.</source>
      <translation>{name} não tem feições que sejam vias públicas, de autoestrada a rua residencial. Suas linhas são: {kinds}.</translation>
    </message>
    <message>
      <source>{name} has no features to use. Check its filter and selection.</source>
      <translation>{name} não tem feições para usar. Confira o filtro e a seleção.</translation>
    </message>
    <message>
      <source>{name} has no header row with the columns: {columns}.</source>
      <translation>{name} não tem cabeçalho com as colunas: {columns}.</translation>
    </message>
    <message>
      <source>{name} has no line with its counts of nodes, segments and municipalities.</source>
      <translation>{name} não tem a linha com os totais de nós, trechos e municípios.</translation>
    </message>
    <message>
      <source>{name} has no lines. Run again, or open the saved plan.</source>
      <translation>{name} não tem linhas. Execute de novo ou abra o plano salvo.</translation>
    </message>
    <message>
      <source>{name} has no lines. The roads must be a line layer.</source>
      <translation>{name} não tem linhas. As rodovias devem ser uma camada de linhas.</translation>
    </message>
    <message>
      <source>{name} has no pair of two municipalities that are on the roads.</source>
      <translation>{name} não tem nenhum par de dois municípios ligados às rodovias.</translation>
    </message>
    <message>
      <source>{name} has no points or polygons to use as municipalities.</source>
      <translation>{name} não tem pontos nem polígonos para usar como municípios.</translation>
    </message>
    <message>
      <source>{name} has no points. Give the stations of the earlier plan.</source>
      <translation>{name} não tem pontos. Indique os postos do plano anterior.</translation>
    </message>
    <message>
      <source>{name} has no points. The counters must be a point layer.</source>
      <translation>{name} não tem pontos. Os contadores devem ser uma camada de pontos.</translation>
    </message>
    <message>
      <source>{name} has no stations to stay close to.</source>
      <translation>{name} não tem postos a preservar.</translation>
    </message>
    <message>
      <source>{name} has numbers under {columns}, but no column "weight". Give the weights that name, or remove those columns to weigh every row alike.</source>
      <translation>{name} tem números em {columns}, mas não tem a coluna "peso". Dê esse nome aos pesos, ou remova essas colunas para que todas as linhas pesem o mesmo.</translation>
    </message>
    <message>
      <source>{name} has only the first features that its server sent. Download all of them.</source>
      <translation>{name} tem só as primeiras feições que o servidor enviou. Baixe todas.</translation>
    </message>
    <message>
      <source>{name} has several sheets that would do: {sheets}. Save the one that you want on its own.</source>
      <translation>{name} tem várias planilhas que serviriam: {sheets}. Salve em separado a que você quer.</translation>
    </message>
    <message>
      <source>{name} has the layers {layers}. Choose one with --{role}-layer.</source>
      <translation>{name} tem as camadas {layers}. Escolha uma com --{role}-layer.</translation>
    </message>
    <message>
      <source>{name} has two columns "{column}". Remove one.</source>
      <translation>{name} tem duas colunas "{column}". Remova uma.</translation>
    </message>
    <message>
      <source>{name} has weights, and a population field is set too. Use only one of them.</source>
      <translation>{name} tem pesos, e há também um campo de população definido. Use apenas um dos dois.</translation>
    </message>
    <message>
      <source>{name} has x and y, but no CRS. Name the columns longitude and latitude, or add it as a delimited text layer.</source>
      <translation>{name} tem x e y, mas não tem SRC. Chame as colunas de longitude e latitude ou adicione o arquivo como camada de texto delimitado.</translation>
    </message>
    <message>
      <source>{name} has {count} features, and the limit is {limit}. Filter it, or clip it to a region.</source>
      <translation>{name} tem {count} feições, e o limite é {limit}. Filtre a camada ou recorte-a para uma região.</translation>
    </message>
    <message>
      <source>{name} has {shapes} shapes but {rows} rows in its .dbf file. Copy all its files again.</source>
      <translation>{name} tem {shapes} geometrias, mas {rows} linhas no arquivo .dbf. Copie de novo todos os seus arquivos.</translation>
    </message>
    <message>
      <source>{name} holds no map layer.</source>
      <translation>{name} não contém camada de mapa.</translation>
    </message>
    <message>
      <source>{name} holds several layers of one name. Unpack it, and give one.</source>
      <translation>{name} contém várias camadas com o mesmo nome. Descompacte-o e indique uma.</translation>
    </message>
    <message>
      <source>{name} is a table, which is read whole. To filter it, make it a point layer first.</source>
      <translation>{name} é uma tabela, que é lida inteira. Para filtrá-la, transforme-a antes em camada de pontos.</translation>
    </message>
    <message>
      <source>{name} is an archive that is not read. Unpack it first.</source>
      <translation>{name} é um arquivo compactado que não pode ser lido. Descompacte-o antes.</translation>
    </message>
    <message>
      <source>{name} is attached to a road {km} km away.</source>
      <translation>{name} está ligado a uma rodovia a {km} km.</translation>
    </message>
    <message>
      <source>{name} is attached to the network {metres} m away, not to the stray road {stub} m away.</source>
      <translation>{name} está ligado à rede a {metres} m, e não à rodovia solta a {stub} m.</translation>
    </message>
    <message>
      <source>{name} is cut off or damaged. Copy it again.</source>
      <translation>{name} está cortado ou danificado. Copie-o de novo.</translation>
    </message>
    <message>
      <source>{name} is empty.</source>
      <translation>{name} está vazio.</translation>
    </message>
    <message>
      <source>{name} is in Overpass's own JSON. Download it as OSM XML or GeoJSON.</source>
      <translation>{name} está no JSON próprio do Overpass. Baixe-o como OSM XML ou GeoJSON.</translation>
    </message>
    <message>
      <source>{name} is in a format that is not read. Save it as XLSX or CSV.</source>
      <translation>{name} está em um formato que não é lido. Salve como XLSX ou CSV.</translation>
    </message>
    <message>
      <source>{name} is incomplete: its server says "{remark}". Download it again.</source>
      <translation>{name} está incompleto: o servidor informa "{remark}". Baixe-o de novo.</translation>
    </message>
    <message>
      <source>{name} is larger than the limit of {limit} MB. Save only the part that you need.</source>
      <translation>{name} passa do limite de {limit} MB. Salve apenas a parte de que você precisa.</translation>
    </message>
    <message>
      <source>{name} is left out: it has no place on the map.</source>
      <translation>{name} ficou de fora: não tem posição no mapa.</translation>
    </message>
    <message>
      <source>{name} is left out: the nearest road is {km} km away. Add the road that reaches it, raise the maximum distance, or mark its entrance.</source>
      <translation>{name} ficou de fora: a rodovia mais próxima está a {km} km. Acrescente a rodovia que chega lá, aumente a distância máxima ou marque o acesso.</translation>
    </message>
    <message>
      <source>{name} is not a plan saved by Traffic Counters, or it is damaged.</source>
      <translation>{name} não é um plano salvo pelo Traffic Counters, ou está danificado.</translation>
    </message>
    <message>
      <source>{name} lacks its .shx file. A shapefile needs its .shx, .dbf and .prj files beside it.</source>
      <translation>Falta o arquivo .shx de {name}. Um shapefile precisa dos arquivos .shx, .dbf e .prj ao seu lado.</translation>
    </message>
    <message>
      <source>{name} lies far from the roads, but would meet them with x and y swapped. Latitude and longitude are swapped in one of the layers.</source>
      <translation>{name} fica longe das rodovias, mas as encontraria com x e y trocados. A latitude e a longitude estão trocadas em uma das camadas.</translation>
    </message>
    <message>
      <source>{name} lies far from the roads: {km} km at the nearest. Check that both layers cover the same region, and that each has the right CRS.</source>
      <translation>{name} fica longe das rodovias: {km} km no ponto mais próximo. Confira se as duas camadas cobrem a mesma região e se cada uma tem o SRC certo.</translation>
    </message>
    <message>
      <source>{name} lies {km} km from the other roads. Check its CRS, which may name the wrong UTM zone.</source>
      <translation>{name} fica a {km} km das demais rodovias. Confira o SRC, que pode indicar o fuso UTM errado.</translation>
    </message>
    <message>
      <source>{name} seems shifted by about {metres} m: {count} road ends miss the other roads alike. Its CRS may name the wrong datum, such as SIRGAS 2000 for SAD69. Set the right one, or junctions may be missed.</source>
      <translation>{name} parece ter um deslocamento de cerca de {metres} m: {count} pontas de rodovia erram as demais do mesmo modo. O SRC pode indicar o datum errado, como SIRGAS 2000 em vez de SAD69. Defina o correto, ou interseções podem se perder.</translation>
    </message>
    <message>
      <source>{name} was saved by a newer Traffic Counters. Update the plugin to open it.</source>
      <translation>{name} foi salvo por um Traffic Counters mais novo. Atualize o complemento para abri-lo.</translation>
    </message>
    <message>
      <source>{name} {least} or later (it has {version})</source>
      <translation>{name} {least} ou mais novo (ele tem {version})</translation>
    </message>
    <message>
      <source>{name}, copy</source>
      <translation>{name}, cópia</translation>
    </message>
    <message>
      <source>{name}, line {row} is cut off or damaged.</source>
      <translation>{name}, linha {row}: está cortada ou danificada.</translation>
    </message>
    <message>
      <source>{name}, row {row} has more cells than the header. Put quotes around values that hold the separator, such as decimal commas.</source>
      <translation>{name}, linha {row}: há mais células que no cabeçalho. Ponha entre aspas os valores que contêm o separador, como os de vírgula decimal.</translation>
    </message>
    <message>
      <source>{name}, row {row} opens a quote that it does not close.</source>
      <translation>{name}, linha {row}: há aspas abertas que não se fecham.</translation>
    </message>
    <message>
      <source>{name}, row {row}: "{column}"</source>
      <translation>{name}, linha {row}: "{column}"</translation>
    </message>
    <message>
      <source>{name}, row {row}: {column} is "{value}". Write it in decimal degrees, such as -9.6658.</source>
      <translation>{name}, linha {row}: {column} é "{value}". Escreva em graus decimais, como -9,6658.</translation>
    </message>
    <message>
      <source>{name}, row {row}: {column} is not a shape in WKT.</source>
      <translation>{name}, linha {row}: {column} não é uma geometria em WKT.</translation>
    </message>
    <message>
      <source>{name}: item {number} of its features is not a feature.</source>
      <translation>{name}: o item {number} da lista de feições não é uma feição.</translation>
    </message>
    <message>
      <source>{name}: lines left out as paths or lanes ({kinds}): {count}. If they are public roads, rename the field that has these classes.</source>
      <translation>{name}: linhas ignoradas por serem trilhas ou caminhos ({kinds}): {count}. Se forem vias públicas, renomeie o campo que tem essas classes.</translation>
    </message>
    <message>
      <source>{name}: roads left out as closed to traffic: {count} (features {ids}).</source>
      <translation>{name}: rodovias ignoradas por estarem fechadas ao tráfego: {count} (feições {ids}).</translation>
    </message>
    <message>
      <source>{name}: the geometry of feature {number} cannot be read.</source>
      <translation>{name}: não é possível ler a geometria da feição {number}.</translation>
    </message>
    <message>
      <source>{path} could not be written: {reason}. If another program has it open, close it there.</source>
      <translation>Não foi possível gravar {path}: {reason}. Se outro programa estiver com ele aberto, feche-o lá.</translation>
    </message>
    <message>
      <source>{path} is a folder. Give the name of a file.</source>
      <translation>{path} é uma pasta. Informe o nome de um arquivo.</translation>
    </message>
    <message>
      <source>{path} is an input or is open in QGIS. Choose another name.</source>
      <translation>{path} é uma entrada ou está aberto no QGIS. Escolha outro nome.</translation>
    </message>
    <message>
      <source>{path} is open in QGIS or another program. Close it there first.</source>
      <translation>{path} está aberto no QGIS ou em outro programa. Feche-o lá primeiro.</translation>
    </message>
    <message>
      <source>{path} was not written by Traffic Counters, and may be an input. Choose another name, or pass overwrite=True.</source>
      <translation>{path} não foi gravado pelo Traffic Counters e pode ser uma entrada. Escolha outro nome ou passe overwrite=True.</translation>
    </message>
    <message>
      <source>{place} is "{value}", where the mark could mean thousands or decimals. Write it without thousands marks, or with another number of decimals.</source>
      <translation>{place} é "{value}", em que o sinal pode indicar milhares ou decimais. Escreva sem separador de milhares ou com outro número de casas decimais.</translation>
    </message>
    <message>
      <source>{place} is "{value}".</source>
      <translation>{place} é "{value}".</translation>
    </message>
    <message>
      <source>{place} is "{value}". Give it a number, 0 or more.</source>
      <translation>{place} é "{value}". Informe um número, 0 ou mais.</translation>
    </message>
    <message>
      <source>{place} is "{value}". Mark forbidden roads with 1 or yes, and the others with 0, no or nothing.</source>
      <translation>{place} é "{value}". Marque as rodovias proibidas com 1 ou sim, e as outras com 0, não ou nada.</translation>
    </message>
    <message>
      <source>{place} is empty. Give it a number, 0 or more.</source>
      <translation>{place} está vazio. Informe um número, 0 ou mais.</translation>
    </message>
    <message>
      <source>{place}: connect needs a line from one road or town to another.</source>
      <translation>{place}: connect exige uma linha de uma rodovia ou cidade até outra.</translation>
    </message>
    <message>
      <source>{place}: the action is "{action}". It must be one of: {actions}.</source>
      <translation>{place}: a ação é "{action}". Ela deve ser uma destas: {actions}.</translation>
    </message>
    <message>
      <source>{place}: the coordinates do not fit the layer's CRS.</source>
      <translation>{place}: as coordenadas não condizem com o SRC da camada.</translation>
    </message>
    <message>
      <source>{place}: the correction {action} is not applied, since {reason}. Move it or remove it.</source>
      <translation>{place}: a correção {action} não foi aplicada, pois {reason}. Mova-a ou remova-a.</translation>
    </message>
    <message>
      <source>{place}: {action} needs a point.</source>
      <translation>{place}: {action} exige um ponto.</translation>
    </message>
    <message>
      <source>{plan}, but {pairs}: counters may be missing.</source>
      <translation>{plan}, mas {pairs}: podem faltar contadores.</translation>
    </message>
    <message>
      <source>{plan}: the best plan found, with no proof that it is the best possible.</source>
      <translation>{plan}: o melhor plano encontrado, sem prova de que seja o melhor possível.</translation>
    </message>
    <message>
      <source>{plan}; any plan needs at least {bound} (a gap of {gap}%).</source>
      <translation>{plan}; qualquer plano precisa de pelo menos {bound} (diferença de {gap}%).</translation>
    </message>
    <message>
      <source>{plan}; no cheaper plan exists (proven optimal).</source>
      <translation>{plan}; não existe plano mais barato (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{plan}; no plan with fewer exists (proven optimal).</source>
      <translation>{plan}; não existe plano com menos (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{plan}; no plan within the budget can see more than {bound}.</source>
      <translation>{plan}; nenhum plano dentro do orçamento pode observar mais de {bound}.</translation>
    </message>
    <message>
      <source>{plan}; no plan within the budget covers more (proven optimal).</source>
      <translation>{plan}; nenhum plano dentro do orçamento cobre mais (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{plan}; no plan within the budget sees more (proven optimal).</source>
      <translation>{plan}; nenhum plano dentro do orçamento observa mais (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{road} ends {km} km from {name}, and is taken to lead into it.</source>
      <translation>{road} termina a {km} km de {name} e é tida como acesso à cidade.</translation>
    </message>
    <message>
      <source>{road} ends {km} km from {name}, pointing at it, and is too far to count as an entrance. If it does lead there, a counter is missing.</source>
      <translation>{road} termina a {km} km de {name}, apontando para a cidade, e está longe demais para contar como acesso. Se chega lá, falta um contador.</translation>
    </message>
    <message>
      <source>{road} ends {metres} m short of {other}.</source>
      <translation>{road} termina a {metres} m de {other}.</translation>
    </message>
    <message>
      <source>{road} has a vertex with no valid position, which is skipped. Redraw it.</source>
      <translation>{road} tem um vértice sem posição válida, que foi ignorado. Redesenhe-a.</translation>
    </message>
    <message>
      <source>{road} has a vertex {km} km off its course, which is skipped. Move it to its place.</source>
      <translation>{road} tem um vértice a {km} km do seu traçado, que foi ignorado. Mova-o para o lugar certo.</translation>
    </message>
    <message>
      <source>{road} has a vertex {km} km off its course. If it is misplaced, move it.</source>
      <translation>{road} tem um vértice a {km} km do seu traçado. Se estiver fora do lugar, mova-o.</translation>
    </message>
    <message>
      <source>{road} has no usable line, and is skipped.</source>
      <translation>{road} não tem linha utilizável e foi ignorada.</translation>
    </message>
    <message>
      <source>{road} missed {other} by {metres} m. They are joined.</source>
      <translation>{road} parava a {metres} m de {other}. As duas foram ligadas.</translation>
    </message>
    <message>
      <source>{road} repeats {other} for {metres} m. That stretch counts once.</source>
      <translation>{road} repete {other} por {metres} m. Esse trecho conta uma só vez.</translation>
    </message>
    <message>
      <source>{year}-{month}-{day}</source>
      <translation>{day}/{month}/{year}</translation>
    </message>
  </context>
</TS>
