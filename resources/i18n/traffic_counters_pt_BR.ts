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
      <source>1 counter</source>
      <translation>1 contador</translation>
    </message>
    <message>
      <source>1,000.5</source>
      <translation>1.000,5</translation>
    </message>
    <message>
      <source>A built-up area owns the roads inside it. A boundary stands for one point near its centre.</source>
      <translation>A uma área urbana pertencem as rodovias dentro dela. Um limite municipal vale por um ponto perto do seu centro.</translation>
    </message>
    <message>
      <source>A municipality farther than this from every road is left out.</source>
      <translation>Um município mais longe que isto de todas as rodovias fica de fora.</translation>
    </message>
    <message>
      <source>A pair then weighs the product of its two populations.</source>
      <translation>O peso de um par passa a ser o produto das suas duas populações.</translation>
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
      <source>A road field or expression. The plan then has the least total cost.</source>
      <translation>Campo ou expressão das rodovias. O plano passa a ter o menor custo total.</translation>
    </message>
    <message>
      <source>A table with the columns origin, destination and, optionally, weight.</source>
      <translation>Tabela com as colunas origem, destino e, se quiser, peso.</translation>
    </message>
    <message>
      <source>Add a line layer of roads and a point layer of municipalities, or click Load sample.</source>
      <translation>Adicione uma camada de linhas com as rodovias e uma de pontos com os municípios, ou clique em Carregar exemplo.</translation>
    </message>
    <message>
      <source>Also work out the least that any plan needs.</source>
      <translation>Calcula também o mínimo de que qualquer plano precisa.</translation>
    </message>
    <message>
      <source>An existing counter is matched to the nearest road within this distance.</source>
      <translation>Um contador existente é associado à rodovia mais próxima dentro desta distância.</translation>
    </message>
    <message>
      <source>An expression that is true for roads to ignore, such as planned ones.</source>
      <translation>Expressão verdadeira para as rodovias a ignorar, como as planejadas.</translation>
    </message>
    <message>
      <source>And</source>
      <translation>E</translation>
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
      <source>Audit counters</source>
      <translation>Auditar contadores</translation>
    </message>
    <message>
      <source>Audit the plan on the map</source>
      <translation>Auditar o plano do mapa</translation>
    </message>
    <message>
      <source>Audit these counters</source>
      <translation>Auditar estes contadores</translation>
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
      <source>Between</source>
      <translation>Entre</translation>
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
      <source>Budget, pairs and costs</source>
      <translation>Orçamento, pares e custos</translation>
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
      <source>Check network</source>
      <translation>Verificar rede</translation>
    </message>
    <message>
      <source>Checking the plan</source>
      <translation>Conferindo o plano</translation>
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
      <source>Click a problem to zoom to it.</source>
      <translation>Clique em um problema para vê-lo no mapa.</translation>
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
      <source>Code field</source>
      <translation>Campo de código</translation>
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
      <source>Counters that add nothing: features {ids}.</source>
      <translation>Contadores que nada acrescentam: feições {ids}.</translation>
    </message>
    <message>
      <source>Counters that match no road: features {ids}.</source>
      <translation>Contadores sem rodovia correspondente: feições {ids}.</translation>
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
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Every pair has a route.</source>
      <translation>Todo par tem uma rota.</translation>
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
      <source>Existing counters and audit</source>
      <translation>Contadores existentes e auditoria</translation>
    </message>
    <message>
      <source>Existing counters on the roads: {count}.</source>
      <translation>Contadores existentes nas rodovias: {count}.</translation>
    </message>
    <message>
      <source>Export stations</source>
      <translation>Exportar postos</translation>
    </message>
    <message>
      <source>Fewer than two municipalities of {name} are within {metres} m of a road. Raise the maximum distance, or add roads. Too far: {names}.</source>
      <translation>Menos de dois municípios de {name} estão a até {metres} m de uma rodovia. Aumente a distância máxima ou adicione rodovias. Longe demais: {names}.</translation>
    </message>
    <message>
      <source>Finding junctions</source>
      <translation>Procurando interseções</translation>
    </message>
    <message>
      <source>Finds the fewest road segments whose counters see every trip between municipalities, and proves that no plan with fewer exists. With a budget, it separates as many pairs as it can.
The roads need no cleaning: they are split at junctions, and small gaps are closed. Read the warnings in the log, since a junction missing from the layer can hide a route.</source>
      <translation>Encontra o menor conjunto de trechos cujos contadores observam todas as viagens entre municípios e prova que não existe plano com menos. Com um orçamento, separa o maior número de pares que conseguir.
As rodovias não precisam de limpeza: são divididas nas interseções, e as pequenas lacunas são fechadas. Leia os avisos no registro, pois uma interseção ausente da camada pode esconder uma rota.</translation>
    </message>
    <message>
      <source>First problems, of {count}</source>
      <translation>Primeiros problemas, de {count}</translation>
    </message>
    <message>
      <source>Following the routes</source>
      <translation>Seguindo as rotas</translation>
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
      <source>Gap that could hide a route</source>
      <translation>Lacuna que pode esconder rota</translation>
    </message>
    <message>
      <source>Gaps closed: {gaps}. Repeated stretches dropped: {copies}.</source>
      <translation>Lacunas fechadas: {gaps}. Trechos repetidos descartados: {copies}.</translation>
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
      <source>Groups that stay joined: {groups}.</source>
      <translation>Grupos que continuam ligados: {groups}.</translation>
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
      <source>Latitude</source>
      <translation>Latitude</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>De fora</translation>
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
      <source>Making the layers</source>
      <translation>Criando as camadas</translation>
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
      <source>Measure what the existing counters see and miss.</source>
      <translation>Mede o que os contadores existentes observam e o que perdem.</translation>
    </message>
    <message>
      <source>Measures a layer of counters: the share of pairs that they separate, the municipalities that stay joined, and the counters that add nothing. Draws routes that pass no counter.</source>
      <translation>Avalia uma camada de contadores: a parcela de pares que eles separam, os municípios que continuam ligados e os contadores que nada acrescentam. Desenha rotas que não passam por contador.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>More road layers</source>
      <translation>Outras camadas</translation>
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
      <source>Municipalities as attached</source>
      <translation>Municípios ligados à rede</translation>
    </message>
    <message>
      <source>Municipalities left out, with no road near: {count} ({names}).</source>
      <translation>Municípios de fora, sem rodovia por perto: {count} ({names}).</translation>
    </message>
    <message>
      <source>Municipality</source>
      <translation>Município</translation>
    </message>
    <message>
      <source>Municipality polygons</source>
      <translation>Polígonos municipais</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Campo do nome</translation>
    </message>
    <message>
      <source>Near</source>
      <translation>Perto de</translation>
    </message>
    <message>
      <source>Network check</source>
      <translation>Verificação da rede</translation>
    </message>
    <message>
      <source>New station</source>
      <translation>Novo posto</translation>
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
      <source>None.</source>
      <translation>Nenhum.</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Não definido</translation>
    </message>
    <message>
      <source>Nothing is selected in {name}. Select features, or untick "Selected features only".</source>
      <translation>Nada está selecionado em {name}. Selecione feições ou desmarque "Apenas feições selecionadas".</translation>
    </message>
    <message>
      <source>On Debian or Ubuntu run: {apt}. Elsewhere, with the Python of QGIS, run: {pip}</source>
      <translation>No Debian ou no Ubuntu, execute: {apt}. Em outros sistemas, com o Python do QGIS, execute: {pip}</translation>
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
      <source>Open the OSGeo4W Shell and run: {command}</source>
      <translation>Abra o OSGeo4W Shell e execute: {command}</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opções</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Ordem</translation>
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
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Pairs affected</source>
      <translation>Pares afetados</translation>
    </message>
    <message>
      <source>Pairs separated</source>
      <translation>Pares separados</translation>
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
      <source>Population field</source>
      <translation>Campo de população</translation>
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
      <source>QGIS lacks Python libraries that this plugin needs: {names}. {step}. Then restart QGIS.</source>
      <translation>Faltam no QGIS bibliotecas Python de que este complemento precisa: {names}. {step}. Depois reinicie o QGIS.</translation>
    </message>
    <message>
      <source>Reading the layers</source>
      <translation>Lendo as camadas</translation>
    </message>
    <message>
      <source>Reading {name} needs the Python library openpyxl. Install it, or save the table as CSV.</source>
      <translation>Para ler {name} é preciso a biblioteca Python openpyxl. Instale-a ou salve a tabela como CSV.</translation>
    </message>
    <message>
      <source>Redundant counter</source>
      <translation>Contador redundante</translation>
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
      <source>Report written to {name}. To edit it, open the layout "{layout}".</source>
      <translation>Relatório gravado em {name}. Para editá-lo, abra o layout "{layout}".</translation>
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
      <source>Road network</source>
      <translation>Rede rodoviária</translation>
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
      <source>Rows of the pairs table skipped, as within one municipality or to one left out: {rows}.</source>
      <translation>Linhas ignoradas da tabela de pares, por serem dentro de um só município ou com um que ficou de fora: {rows}.</translation>
    </message>
    <message>
      <source>Run it anyway?</source>
      <translation>Executar mesmo assim?</translation>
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
      <source>Separate at least this share of the pairs, at the least cost.</source>
      <translation>Separa ao menos esta parcela dos pares, com o menor custo.</translation>
    </message>
    <message>
      <source>Separate the most pairs with at most this many new counters.</source>
      <translation>Separa o maior número de pares com, no máximo, esta quantidade de novos contadores.</translation>
    </message>
    <message>
      <source>Share separated</source>
      <translation>Parcela separada</translation>
    </message>
    <message>
      <source>Snap distance (m)</source>
      <translation>Tolerância (m)</translation>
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
      <source>Stations</source>
      <translation>Postos</translation>
    </message>
    <message>
      <source>Stations written to {name}.</source>
      <translation>Postos gravados em {name}.</translation>
    </message>
    <message>
      <source>Stop and keep best</source>
      <translation>Parar e manter o melhor</translation>
    </message>
    <message>
      <source>Summary as JSON</source>
      <translation>Resumo em JSON</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelas</translation>
    </message>
    <message>
      <source>Target share (%)</source>
      <translation>Meta de cobertura (%)</translation>
    </message>
    <message>
      <source>The coordinates of {name} do not fit its CRS, or latitude and longitude are swapped. Set the right CRS in the layer's properties, or with --{role}-crs.</source>
      <translation>As coordenadas de {name} não cabem no seu SRC, ou a latitude e a longitude estão trocadas. Defina o SRC certo nas propriedades da camada ou com --{role}-crs.</translation>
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
      <source>The layer {name} could not be made: {reason}</source>
      <translation>Não foi possível criar a camada {name}: {reason}</translation>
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
      <source>The network has {segments} segments and {towns} municipalities.</source>
      <translation>A rede tem {segments} trechos e {towns} municípios.</translation>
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
      <source>The polygons are taken as boundaries: each municipality is the road point nearest its centre.</source>
      <translation>Os polígonos são tratados como limites municipais: cada município é o ponto de rodovia mais próximo do seu centro.</translation>
    </message>
    <message>
      <source>The problems layer has {count} more.</source>
      <translation>A camada problems tem mais {count}.</translation>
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
      <source>The stations were edited or filtered after the plan was checked. Audit them to see what they cover.</source>
      <translation>Os postos foram editados ou filtrados depois da conferência do plano. Faça a auditoria para saber o que eles cobrem.</translation>
    </message>
    <message>
      <source>The target of {target}% cannot be reached.</source>
      <translation>A meta de {target}% não pode ser atingida.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>O arquivo {path} não existe.</translation>
    </message>
    <message>
      <source>There is no result yet.</source>
      <translation>Ainda não há resultado.</translation>
    </message>
    <message>
      <source>This needs SciPy {version} or later. Update SciPy or QGIS.</source>
      <translation>É preciso o SciPy {version} ou mais novo. Atualize o SciPy ou o QGIS.</translation>
    </message>
    <message>
      <source>This result is temporary until you save it.</source>
      <translation>Este resultado é temporário até ser salvo.</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>Tempo limite (s)</translation>
    </message>
    <message>
      <source>Too many roads lie on top of each other. Clip or simplify them.</source>
      <translation>Há rodovias demais sobrepostas. Recorte-as ou simplifique-as.</translation>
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
      <source>Tunnels</source>
      <translation>Túneis</translation>
    </message>
    <message>
      <source>Unnamed road</source>
      <translation>Rodovia sem nome</translation>
    </message>
    <message>
      <source>Used only by the paper's methods.</source>
      <translation>Usado apenas pelos métodos do artigo.</translation>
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
      <source>What it means when two lines cross without a shared vertex.</source>
      <translation>O que significa duas linhas se cruzarem sem vértice em comum.</translation>
    </message>
    <message>
      <source>With this version of SciPy, the exact method freezes QGIS while it solves, for up to the time limit, and Cancel must wait. The default method gives the same proof without freezing.</source>
      <translation>Com esta versão do SciPy, o método exato congela o QGIS enquanto resolve, por até o tempo limite, e Cancelar precisa esperar. O método padrão dá a mesma prova sem congelar.</translation>
    </message>
    <message>
      <source>Write the roads to leave out as FIELD=VALUE, not "{rule}".</source>
      <translation>Escreva as rodovias a ignorar como CAMPO=VALOR, e não "{rule}".</translation>
    </message>
    <message>
      <source>feature {id}</source>
      <translation>feição {id}</translation>
    </message>
    <message>
      <source>plan</source>
      <translation>plano</translation>
    </message>
    <message>
      <source>report</source>
      <translation>relatorio</translation>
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
      <source>stations</source>
      <translation>postos</translation>
    </message>
    <message>
      <source>the PDF export failed</source>
      <translation>a exportação do PDF falhou</translation>
    </message>
    <message>
      <source>{counters} at a cost of {cost}</source>
      <translation>{counters} ao custo de {cost}</translation>
    </message>
    <message>
      <source>{counters} for {share} coverage</source>
      <translation>{counters} para {share} de cobertura</translation>
    </message>
    <message>
      <source>{count} counters</source>
      <translation>{count} contadores</translation>
    </message>
    <message>
      <source>{count} municipalities are called {name} (features {ids}). Each is planned for on its own.</source>
      <translation>{count} municípios se chamam {name} (feições {ids}). Cada um entra no plano separadamente.</translation>
    </message>
    <message>
      <source>{km} km of road, with {road}, reach no municipality.</source>
      <translation>{km} km de rodovia, incluindo {road}, não chegam a nenhum município.</translation>
    </message>
    <message>
      <source>{layer} has no field "{field}". Its fields are: {fields}.</source>
      <translation>{layer} não tem o campo "{field}". Os campos são: {fields}.</translation>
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
      <source>{method}, seed {seed}, snap distance {snap} m, maximum distance {reach} m. Roads are taken as two-way. Every figure and proof holds for the network as built from the layers, so a road or a junction missing from them is missing from the plan.</source>
      <translation>{method}, semente {seed}, tolerância de {snap} m, distância máxima de {reach} m. As rodovias são tratadas como de mão dupla. Os números e a prova valem para a rede montada a partir das camadas; uma rodovia ou interseção que falte nelas falta também no plano.</translation>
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
      <source>{name} announces {expected} lines of municipalities and segments but has {found}. It is cut off or damaged.</source>
      <translation>{name} anuncia {expected} linhas de municípios e trechos, mas tem {found}. O arquivo está cortado ou danificado.</translation>
    </message>
    <message>
      <source>{name} announces {expected} nodes but has {found}. It is cut off or damaged.</source>
      <translation>{name} anuncia {expected} nós, mas tem {found}. O arquivo está cortado ou danificado.</translation>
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
      <source>{name} exists already. Replace it?</source>
      <translation>{name} já existe. Substituir?</translation>
    </message>
    <message>
      <source>{name} has fewer than two municipalities.</source>
      <translation>{name} tem menos de dois municípios.</translation>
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
      <source>{name} has no points. The counters must be a point layer.</source>
      <translation>{name} não tem pontos. Os contadores devem ser uma camada de pontos.</translation>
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
      <source>{name} is in a format that is not read. Save it as XLSX or CSV.</source>
      <translation>{name} está em um formato que não é lido. Salve como XLSX ou CSV.</translation>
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
      <source>{name} is left out: the nearest road is {km} km away.</source>
      <translation>{name} ficou de fora: a rodovia mais próxima está a {km} km.</translation>
    </message>
    <message>
      <source>{name} is not a plan saved by Traffic Counters, or it is damaged.</source>
      <translation>{name} não é um plano salvo pelo Traffic Counters, ou está danificado.</translation>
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
      <source>{name} was saved by a newer Traffic Counters. Update the plugin to open it.</source>
      <translation>{name} foi salvo por um Traffic Counters mais novo. Atualize o complemento para abri-lo.</translation>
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
      <source>{place} is "{value}", where the mark could mean thousands or decimals. Write it without thousands marks, or with another number of decimals.</source>
      <translation>{place} é "{value}", em que o sinal pode indicar milhares ou decimais. Escreva sem separador de milhares ou com outro número de casas decimais.</translation>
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
      <source>{plan}; no plan within the budget covers more (proven optimal).</source>
      <translation>{plan}; nenhum plano dentro do orçamento cobre mais (ótimo comprovado).</translation>
    </message>
    <message>
      <source>{road} ends {metres} m short of {other}.</source>
      <translation>{road} termina a {metres} m de {other}.</translation>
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
      <source>{road}, near {near}, between {a} and {b}</source>
      <translation>{road}, perto de {near}, entre {a} e {b}</translation>
    </message>
  </context>
</TS>
