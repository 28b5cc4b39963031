<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>ShoreFix</name>
    <message>
        <source> outside EXCLUDE</source>
        <translation>位于 EXCLUDE 之外的</translation>
    </message>
    <message>
        <source>'{}' ({:g} m, on ground of {:.0f} m)</source>
        <translation>“{}”（{:g} m，地面高程 {:.0f} m）</translation>
    </message>
    <message>
        <source>'{}' cannot store the empty values of {}. Write a GeoPackage instead.</source>
        <translation>“{}”无法保存 {} 的空值。请改写为 GeoPackage。</translation>
    </message>
    <message>
        <source>'{}' does not belong there</source>
        <translation>“{}”不应出现在该处</translation>
    </message>
    <message>
        <source>'{}' gets the attributes only, as a workbook holds no {}.</source>
        <translation>“{}”中只写入属性，因为工作簿不能存放{}。</translation>
    </message>
    <message>
        <source>'{}' has no spatial index. 'Create spatial index' makes it draw faster.</source>
        <translation>“{}”没有空间索引。使用“创建空间索引”可加快绘制。</translation>
    </message>
    <message>
        <source>'{}' is in WGS 84, but QGIS will take its CRS from '{}'. Rename the CSV.</source>
        <translation>“{}”采用 WGS 84，但 QGIS 会从“{}”读取其 CRS。请重命名该 CSV。</translation>
    </message>
    <message>
        <source>(off)</source>
        <translation>（已关闭）</translation>
    </message>
    <message>
        <source>, by day</source>
        <translation>，白天</translation>
    </message>
    <message>
        <source>, by night</source>
        <translation>，夜间</translation>
    </message>
    <message>
        <source>, day and night</source>
        <translation>，昼夜</translation>
    </message>
    <message>
        <source>-999 where no station is in range.</source>
        <translation>作用距离内没有岸台之处为 -999。</translation>
    </message>
    <message>
        <source>0 is served; else 1 too few heard, 2 too many drowned, 3 GDOP, 4 accuracy.</source>
        <translation>0 为达标；1 为可接收的岸台不足，2 为被压制的岸台过多，3 为 GDOP 超限，4 为精度超限。</translation>
    </message>
    <message>
        <source>0 meets all; else the first that fails of 1 accuracy, 2 integrity, 3 availability and 4 continuity.</source>
        <translation>0 为全部满足；否则为第一项不合格的指标：1 精度，2 完好性，3 可用性，4 连续性。</translation>
    </message>
    <message>
        <source>0 whichever one is off; 1 only with all; 2 not even with all.</source>
        <translation>0 为任一岸台停播仍达标；1 为全部发播才达标；2 为全部发播也不达标。</translation>
    </message>
    <message>
        <source>1/d^{:g} from {:g} dBµV/m at 1 km for 1 kW</source>
        <translation>按 1/d^{:g} 衰减，1 kW 在 1 km 处为 {:g} dBµV/m</translation>
    </message>
    <message>
        <source>100 for Loran, about 300 for MF R-Mode, and 162000 for VDES.</source>
        <translation>罗兰为 100，中频 R-Mode 约为 300，VDES 为 162000。</translation>
    </message>
    <message>
        <source>100 is no limit.</source>
        <translation>100 表示不限。</translation>
    </message>
    <message>
        <source>1σ in metres, with one band for each station.</source>
        <translation>1σ，单位为米，每个岸台一个波段。</translation>
    </message>
    <message>
        <source>2011 edition</source>
        <translation>2011 年版</translation>
    </message>
    <message>
        <source>2012 edition</source>
        <translation>2012 年版</translation>
    </message>
    <message>
        <source>3 to 10 dB stronger</source>
        <translation>偏强 3 至 10 dB</translation>
    </message>
    <message>
        <source>3 to 10 dB weaker</source>
        <translation>偏弱 3 至 10 dB</translation>
    </message>
    <message>
        <source>95th percentile (m)</source>
        <translation>第 95 百分位数 (m)</translation>
    </message>
    <message>
        <source>95th percentile GDOP</source>
        <translation>GDOP 第 95 百分位数</translation>
    </message>
    <message>
        <source>95th percentile accuracy (m)</source>
        <translation>精度第 95 百分位数 (m)</translation>
    </message>
    <message>
        <source>95th percentile error (m)</source>
        <translation>误差第 95 百分位数 (m)</translation>
    </message>
    <message>
        <source>A CELL_SIZE of {:g} m is too large for a grid in degrees.</source>
        <translation>CELL_SIZE 为 {:g} m，对经纬度格网而言过大。</translation>
    </message>
    <message>
        <source>A CELL_SIZE of {:g} m makes {:,.0f} million cells; the limit is {:,.0f} million. A cell size of {:g} m would fit, or give a smaller EXTENT.</source>
        <translation>CELL_SIZE 为 {:g} m 时有 {:,.0f} 百万个像元，上限为 {:,.0f} 百万个。像元大小可改为 {:g} m，或提供更小的 EXTENT。</translation>
    </message>
    <message>
        <source>A CELL_SIZE of {:g} m makes {:,.0f} million values for these stations, and the limit is {:,.0f} million. Enter {:g} m or more, or give a smaller EXTENT.</source>
        <translation>CELL_SIZE 为 {:g} m 时，这些岸台共有 {:,.0f} 百万个值，上限为 {:,.0f} 百万。请输入 {:g} m 或更大的值，或缩小 EXTENT。</translation>
    </message>
    <message>
        <source>A PNG gets a world file and a file with its CRS beside it.</source>
        <translation>PNG 旁会另附一个坐标定位文件和一个记录其 CRS 的文件。</translation>
    </message>
    <message>
        <source>A computed map</source>
        <translation>计算修正图</translation>
    </message>
    <message>
        <source>A computed map serves less than none here. Similar delays on all paths cancel in the fix, but the map's errors are taken as independent, and so do not.</source>
        <translation>此处采用计算修正图的达标率低于不作修正。各路径上相近的时延会在定位中抵消，而修正图的误差被视为相互独立，不会抵消。</translation>
    </message>
    <message>
        <source>A delay grid needs the delay over land, which only the ground wave gives. Choose an LF or MF SYSTEM, or set PROPAGATION to the ground wave.</source>
        <translation>时延格网需要陆地附加时延，只有地波模型能给出。请选择低频或中频的 SYSTEM，或将 PROPAGATION 设为地波。</translation>
    </message>
    <message>
        <source>A file cannot be written: {}. Check that the disk has room.</source>
        <translation>无法写入文件：{}。请检查磁盘是否还有空间。</translation>
    </message>
    <message>
        <source>A fix needs {} more active station(s). Double-click the map to add one.</source>
        <translation>还需 {} 个发播的岸台才能定位。双击地图可添加岸台。</translation>
    </message>
    <message>
        <source>A labelled plot of each result.</source>
        <translation>每项结果一幅带标注的曲线图。</translation>
    </message>
    <message>
        <source>A line for each limit missed, near-far zone and piece of land.</source>
        <translation>每处超限、每个远近效应区和每段陆地各一条线。</translation>
    </message>
    <message>
        <source>A line for each, with its cause.</source>
        <translation>每段一条线，并注明原因。</translation>
    </message>
    <message>
        <source>A longer baseline has a smaller best angle.</source>
        <translation>基线越长，最佳夹角越小。</translation>
    </message>
    <message>
        <source>A loss is negative where a station drowns others, so its outage restores service.</source>
        <translation>若压制其他信号的岸台停播反而使服务恢复，则损失为负值。</translation>
    </message>
    <message>
        <source>A map shows up to {:,} records and a plot {:,}, at random. The figures use all.</source>
        <translation>地图最多随机显示 {:,} 条记录，曲线图最多 {:,} 条。统计数值使用全部记录。</translation>
    </message>
    <message>
        <source>A mean time between failures of {} h</source>
        <translation>平均故障间隔时间为 {} h</translation>
    </message>
    <message>
        <source>A mean time to repair of {} h</source>
        <translation>平均修复时间为 {} h</translation>
    </message>
    <message>
        <source>A near station is so loud there that the receiver loses the far ones.</source>
        <translation>该处近台信号过强，使接收机收不到远处的岸台。</translation>
    </message>
    <message>
        <source>A new section starts at row {}.</source>
        <translation>从第 {} 行起是新的一节。</translation>
    </message>
    <message>
        <source>A place with no fix</source>
        <translation>一处无法定位的位置</translation>
    </message>
    <message>
        <source>A point at each step.</source>
        <translation>每一步长一个点。</translation>
    </message>
    <message>
        <source>A point for each record, with its measured and predicted level.</source>
        <translation>每条记录一个点，含实测电平和预测电平。</translation>
    </message>
    <message>
        <source>A prediction for planning; not for navigation.</source>
        <translation>仅为规划用预测，不得用于导航。</translation>
    </message>
    <message>
        <source>A projected CRS. Left empty: a local equal-area one.</source>
        <translation>须为投影 CRS。留空：局部等积投影。</translation>
    </message>
    <message>
        <source>A ranging error of {} m</source>
        <translation>测距误差为 {} m</translation>
    </message>
    <message>
        <source>A ranging floor of {} m</source>
        <translation>测距误差下限为 {} m</translation>
    </message>
    <message>
        <source>A receiver that gains {:g} dB by blanking lightning</source>
        <translation>接收机通过雷电噪声消隐获得 {:g} dB 增益</translation>
    </message>
    <message>
        <source>A receiver with a near-far limit of {:g} dB</source>
        <translation>改用远近比限值为 {:g} dB 的接收机</translation>
    </message>
    <message>
        <source>A route crosses land, and its points there have no values: {}.</source>
        <translation>以下航线经过陆地，陆地上的点没有数值：{}。</translation>
    </message>
    <message>
        <source>A route in INPUT has fewer than two waypoints. Add the others.</source>
        <translation>INPUT 中有一条航线的航路点少于两个。请补上其余航路点。</translation>
    </message>
    <message>
        <source>A row for each layout.</source>
        <translation>每种布局一行。</translation>
    </message>
    <message>
        <source>A row for each station and cell.</source>
        <translation>每个岸台的每个像元一行。</translation>
    </message>
    <message>
        <source>A ship that knows its position to half the distance can tell the two apart.</source>
        <translation>若船舶已知自身位置且误差小于该距离的一半，即可区分两者。</translation>
    </message>
    <message>
        <source>A site that adds nothing to it may still be needed for the other criteria.</source>
        <translation>对达标比例没有贡献的台址，仍可能是满足其他指标所必需的。</translation>
    </message>
    <message>
        <source>A spare station of {}, on the coast at {:.4f}, {:.4f}</source>
        <translation>一个 {} 的备用岸台，位于海岸 {:.4f}, {:.4f}</translation>
    </message>
    <message>
        <source>A station is not heard below this field. The ground wave and diffraction use it.</source>
        <translation>场强低于此值时岸台不可接收。用于地波和绕射模型。</translation>
    </message>
    <message>
        <source>A station is not heard below this: dB in the bandwidth for pulses, and else dB-Hz.</source>
        <translation>低于此值，岸台不可接收：脉冲信号以带宽内的 dB 计，其他以 dB-Hz 计。</translation>
    </message>
    <message>
        <source>A station is unusable beyond this; 0 is no limit.</source>
        <translation>超过此距离，岸台不可用；0 表示不限。</translation>
    </message>
    <message>
        <source>A station this much weaker than the strongest is drowned. 21 suits Gold codes.</source>
        <translation>比最强信号弱这么多的岸台即被压制。Gold 码宜取 21。</translation>
    </message>
    <message>
        <source>A station's column beats a parameter, which beats the system's value.</source>
        <translation>岸台的属性列优先于参数，参数优先于系统的值。</translation>
    </message>
    <message>
        <source>A station's own attributes override these. White sea is not mapped.</source>
        <translation>岸台自身的属性优先于这些设置。白色海域未制图。</translation>
    </message>
    <message>
        <source>A surveyed map</source>
        <translation>实测修正图</translation>
    </message>
    <message>
        <source>A surveyed map and reference stations</source>
        <translation>实测修正图加差分基准站</translation>
    </message>
    <message>
        <source>A surveyed map is taken to hold everywhere.</source>
        <translation>假定实测修正图处处有效。</translation>
    </message>
    <message>
        <source>A surveyed map, and new reference stations ({})</source>
        <translation>实测修正图，并新增差分基准站（{} 个）</translation>
    </message>
    <message>
        <source>A table with a position, 'station', and 'asf_m' or 'asf_us'; 'master' is optional.</source>
        <translation>含位置、'station' 以及 'asf_m' 或 'asf_us' 的表格；'master' 可选。</translation>
    </message>
    <message>
        <source>A time counts only if the protection level is within the alert limit.</source>
        <translation>只有保护级不超过告警限值的时间才计为可用。</translation>
    </message>
    <message>
        <source>A twin is a second position at sea that fits the same ranges and hears the same stations.</source>
        <translation>镜像解是海上的另一个位置，它符合同一组测距值，并能接收到同样的岸台。</translation>
    </message>
    <message>
        <source>A verdict needs an area. Give the plan a polygon as 'area'.</source>
        <translation>作出结论需要服务区。请通过 'area' 为方案提供一个多边形。</translation>
    </message>
    <message>
        <source>A1, A2 and A3 on the map.</source>
        <translation>地图上的 A1、A2 和 A3。</translation>
    </message>
    <message>
        <source>AIS messages beside the vessel's own fixes</source>
        <translation>本船定位之外的 AIS 消息</translation>
    </message>
    <message>
        <source>AIS messages that are no position report</source>
        <translation>不是位置报告的 AIS 消息</translation>
    </message>
    <message>
        <source>AIS reports of other vessels</source>
        <translation>其他船舶的 AIS 报告</translation>
    </message>
    <message>
        <source>AIS reports that came through a repeater</source>
        <translation>经转发器转发的 AIS 报告</translation>
    </message>
    <message>
        <source>AIS reports that give no level of a base station</source>
        <translation>未给出基站电平的 AIS 报告</translation>
    </message>
    <message>
        <source>AIS reports with no level</source>
        <translation>没有电平的 AIS 报告</translation>
    </message>
    <message>
        <source>AIS reports with no position</source>
        <translation>没有位置的 AIS 报告</translation>
    </message>
    <message>
        <source>ASF grid</source>
        <translation>ASF 格网</translation>
    </message>
    <message>
        <source>ASF grid as a table</source>
        <translation>ASF 格网表</translation>
    </message>
    <message>
        <source>ASF in µs, with one band for each station.</source>
        <translation>ASF，单位为 µs，每个岸台一个波段。</translation>
    </message>
    <message>
        <source>ASF is the delay beyond that of an all-sea path. A receiver subtracts it from the measured time of arrival. Each value is for the centre of its cell, and cells on land hold values too, so that a receiver can interpolate at the shore.</source>
        <translation>ASF 是超出全海水路径的那部分时延。接收机从测得的到达时间中减去它。每个值对应像元中心；陆上像元也有值，以便接收机在岸边内插。</translation>
    </message>
    <message>
        <source>ASF of {}</source>
        <translation>{} 的 ASF</translation>
    </message>
    <message>
        <source>ASF of {} (band 1 of {})</source>
        <translation>{} 的 ASF（第 1 波段，共 {} 个）</translation>
    </message>
    <message>
        <source>About (km²)</source>
        <translation>约计面积 (km²)</translation>
    </message>
    <message>
        <source>About {:.0f} % of the paths cross land.</source>
        <translation>约 {:.0f}% 的传播路径经过陆地。</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>Accuracy (m)</source>
        <translation>精度（m）</translation>
    </message>
    <message>
        <source>Accuracy and the protection level are for the day.</source>
        <translation>精度和保护级按白天计算。</translation>
    </message>
    <message>
        <source>Accuracy and the protection level are for the night.</source>
        <translation>精度和保护级按夜间计算。</translation>
    </message>
    <message>
        <source>Accuracy and the protection level are the worse of day and night.</source>
        <translation>精度和保护级取昼夜中的较差者。</translation>
    </message>
    <message>
        <source>Accuracy here is repeatability, and leaves out steady errors of the ranges.</source>
        <translation>此处的精度是可重复精度，不含测距的固定误差。</translation>
    </message>
    <message>
        <source>Accuracy here is repeatability. Delay over land, clock offsets and survey errors add to it until they are corrected.</source>
        <translation>此处的精度是可重复精度。陆地附加时延、钟差和测量误差在修正之前都会叠加其上。</translation>
    </message>
    <message>
        <source>Accuracy here is that of the true position, with the predicted delay over land left in. The error of that prediction is not counted.</source>
        <translation>此处的精度是绝对位置精度，其中保留了预测的陆地附加时延。该预测本身的误差未计入。</translation>
    </message>
    <message>
        <source>Accuracy here is that of the true position, with these corrections: {}. What they leave is taken as independent between stations.</source>
        <translation>此处的精度是绝对位置精度，采用的修正为：{}。假定各岸台修正后的残差相互独立。</translation>
    </message>
    <message>
        <source>Accuracy is for the long-term median; one night can differ severalfold.</source>
        <translation>精度按长期中值计算；某一夜晚可能相差数倍。</translation>
    </message>
    <message>
        <source>Accuracy is repeatability only; the delay over land adds to the true error.</source>
        <translation>精度仅为可重复精度；陆地附加时延还会增大真实误差。</translation>
    </message>
    <message>
        <source>Accuracy is repeatability, by clear paths alone.</source>
        <translation>精度为可重复精度，仅使用通视路径。</translation>
    </message>
    <message>
        <source>Accuracy is repeatability, which is the scatter of the fixes.</source>
        <translation>此处的精度为重复精度，即定位结果的离散程度。</translation>
    </message>
    <message>
        <source>Accuracy is repeatability, with the detours of blocked paths added.</source>
        <translation>精度为可重复精度，并计入受遮挡路径的绕行距离。</translation>
    </message>
    <message>
        <source>Accuracy is repeatability.</source>
        <translation>精度为可重复精度。</translation>
    </message>
    <message>
        <source>Accuracy is repeatability. The delay over land adds to the true error.</source>
        <translation>此处的精度为重复精度。陆地附加时延会使真实误差更大。</translation>
    </message>
    <message>
        <source>Accuracy is repeatability; for the true position with no corrections, the share is {} %.</source>
        <translation>精度为可重复精度；若按未作修正的绝对位置计，达标率为 {} %。</translation>
    </message>
    <message>
        <source>Accuracy is that of the true position, with a computed map of delays.</source>
        <translation>精度为绝对位置精度，使用计算的时延修正图。</translation>
    </message>
    <message>
        <source>Accuracy is that of the true position, with a surveyed map of delays and reference stations.</source>
        <translation>精度为绝对位置精度，使用实测的时延修正图和差分基准站。</translation>
    </message>
    <message>
        <source>Accuracy is that of the true position, with a surveyed map of delays.</source>
        <translation>精度为绝对位置精度，使用实测的时延修正图。</translation>
    </message>
    <message>
        <source>Accuracy is that of the true position, with no corrections.</source>
        <translation>精度为绝对位置精度，未作修正。</translation>
    </message>
    <message>
        <source>Accuracy is that of the true position, with reference stations but no map of delays.</source>
        <translation>精度为绝对位置精度，使用差分基准站，但没有时延修正图。</translation>
    </message>
    <message>
        <source>Accuracy is the error of the true position, with no corrections.</source>
        <translation>此处的精度为真实位置的误差，未作修正。</translation>
    </message>
    <message>
        <source>Accuracy is the error of the true position, with the corrections “{}”.</source>
        <translation>此处的精度为真实位置的误差，修正方式为“{}”。</translation>
    </message>
    <message>
        <source>Accuracy measure</source>
        <translation>精度指标</translation>
    </message>
    <message>
        <source>Accuracy needed at 95 %</source>
        <translation>所需精度，95%</translation>
    </message>
    <message>
        <source>Accuracy, {} ({})</source>
        <translation>精度，{}（{}）</translation>
    </message>
    <message>
        <source>Accurate enough (% of that length)</source>
        <translation>精度合格率（占该航程的 %）</translation>
    </message>
    <message>
        <source>Accurate enough, by the accuracy map alone (%)</source>
        <translation>精度合格率，仅按精度图 (%)</translation>
    </message>
    <message>
        <source>Across the axis (km)</source>
        <translation>垂直轴线 (km)</translation>
    </message>
    <message>
        <source>Across the axis, x (km)</source>
        <translation>垂直轴线的坐标 x (km)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add python3-{0} in OSGeo4W Setup, or run 'python -m pip install --user {0}' in the OSGeo4W Shell. Then restart QGIS.</source>
        <translation>请在 OSGeo4W Setup 中添加 python3-{0}，或在 OSGeo4W Shell 中运行“python -m pip install --user {0}”。然后重启 QGIS。</translation>
    </message>
    <message>
        <source>Add station</source>
        <translation>添加岸台</translation>
    </message>
    <message>
        <source>Add stations, and check the layer's selection, filter and 'active' column.</source>
        <translation>请添加岸台，并检查图层的选择、过滤器和“active”列。</translation>
    </message>
    <message>
        <source>Add the coastline</source>
        <translation>添加海岸线</translation>
    </message>
    <message>
        <source>Add to REFERENCE_STATIONS</source>
        <translation>添加到 REFERENCE_STATIONS</translation>
    </message>
    <message>
        <source>Add to STATIONS</source>
        <translation>添加到 STATIONS</translation>
    </message>
    <message>
        <source>Adds (%)</source>
        <translation>增加（%）</translation>
    </message>
    <message>
        <source>Adds (points)</source>
        <translation>贡献（百分点）</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Against Loran-C measurements at sea, the predicted delay over land had a median error of {loran_model_error_m:g} m, and of {loran_cross_validated_m:g} m after a fit to a survey. On land in Korea, the predicted field was about {korea_excess_db:g} dB too strong. The accuracy of a fix has not been compared with measurements.</source>
        <translation>与 Loran-C 海上实测相比，预测的陆地附加时延的误差中位数为 {loran_model_error_m:g} m，按实测拟合后为 {loran_cross_validated_m:g} m。在韩国陆上，预测场强偏高约 {korea_excess_db:g} dB。定位精度尚未与实测比较。</translation>
    </message>
    <message>
        <source>Alert limit</source>
        <translation>告警限值</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>All (%)</source>
        <translation>全部（%）</translation>
    </message>
    <message>
        <source>All files (*);;Logs ({})</source>
        <translation>所有文件 (*);;记录文件 ({})</translation>
    </message>
    <message>
        <source>All of ROUTE is on land. Check its place, COASTLINE and COASTLINE_IS.</source>
        <translation>ROUTE 全部位于陆地上。请检查其位置、COASTLINE 和 COASTLINE_IS。</translation>
    </message>
    <message>
        <source>All of this route that is at sea is served.</source>
        <translation>此航线的海上部分全部达标。</translation>
    </message>
    <message>
        <source>All of this route that is at sea meets the criteria beside accuracy.</source>
        <translation>本航线的海上部分全部满足精度以外的各项指标。</translation>
    </message>
    <message>
        <source>All stations lie in a line. There is no fix along its extensions, and elsewhere a receiver cannot tell one side of the line from the other.</source>
        <translation>所有岸台位于一条直线上。在其延长线上无法定位；在其他位置，接收机无法区分自己在该线的哪一侧。</translation>
    </message>
    <message>
        <source>All stations, with name and role.</source>
        <translation>全部岸台，含 name 和 role 字段。</translation>
    </message>
    <message>
        <source>All the sampled sea that is served at times meets the availability.</source>
        <translation>抽样海域中凡有时达标的部分均满足可用性要求。</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>All {} km at sea is served to {:g} m.</source>
        <translation>海上 {} km 全部达到 {:g} m。</translation>
    </message>
    <message>
        <source>All {} km at sea meets {}.</source>
        <translation>海上 {} km 全部满足“{}”。</translation>
    </message>
    <message>
        <source>Along the axis (km)</source>
        <translation>沿轴线 (km)</translation>
    </message>
    <message>
        <source>Along the baselines</source>
        <translation>沿基线布设</translation>
    </message>
    <message>
        <source>Also rows {}.</source>
        <translation>还有第 {} 行。</translation>
    </message>
    <message>
        <source>An empty box follows the system or the requirement, whose value is shown in grey.</source>
        <translation>留空的输入框采用系统或性能要求的值，该值以灰色显示。</translation>
    </message>
    <message>
        <source>An empty box takes the plan's value, shown in grey.</source>
        <translation>留空的输入框取方案的值，以灰色显示。</translation>
    </message>
    <message>
        <source>An integration time of {:g} s</source>
        <translation>积分时间取 {:g} s</translation>
    </message>
    <message>
        <source>An offset from SNR also holds the difference between the trial's noise and the predicted noise, and so may cancel the margin for bad days. Set NOISE_FA_DB to the noise of the trial.</source>
        <translation>由信噪比得出的修正量还包含海试噪声与预测噪声之差，因而可能抵消为恶劣条件预留的余量。请将 NOISE_FA_DB 设为海试时的噪声。</translation>
    </message>
    <message>
        <source>An offset gains the median difference. All stations share one factor on σ, which puts 95 % of fixes inside their circles. For the unseen figures the track is cut into {} parts, and each is judged by a fit to the others.</source>
        <translation>修正量在原值上加差值的中位数。所有岸台的 σ 乘以同一系数，使 95% 的定位点落入各自的预测圆内。留出段的数值这样得出：将航迹分为 {} 段，每段用其余各段的拟合结果来检验。</translation>
    </message>
    <message>
        <source>Angle (°)</source>
        <translation>夹角 (°)</translation>
    </message>
    <message>
        <source>Angle between each baseline and the axis (°)</source>
        <translation>每条基线与轴线的夹角 (°)</translation>
    </message>
    <message>
        <source>Angle used below (°)</source>
        <translation>下文所用夹角 (°)</translation>
    </message>
    <message>
        <source>Another kind of land fits the log better: {}. With it as LAND_TYPE, the model's median error at the trusted places goes from {} m to {} m, or from {} m to {} m less the constants.</source>
        <translation>另一种陆地类型与记录文件更吻合：{}。以其作为 LAND_TYPE，模型在可信地点的误差中位数由 {} m 变为 {} m，扣除常数后由 {} m 变为 {} m。</translation>
    </message>
    <message>
        <source>Another station is called '{}'.</source>
        <translation>已有名为“{}”的岸台。</translation>
    </message>
    <message>
        <source>Antenna above the sea</source>
        <translation>天线海拔高度</translation>
    </message>
    <message>
        <source>Antenna above the sea (m)</source>
        <translation>天线海拔 (m)</translation>
    </message>
    <message>
        <source>Any of several: no fix without it</source>
        <translation>多个岸台：缺任一个即无法定位</translation>
    </message>
    <message>
        <source>Appendix {}. {}</source>
        <translation>附录 {}　{}</translation>
    </message>
    <message>
        <source>Approval</source>
        <translation>签署</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>批准</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Area in near-far zones (km²)</source>
        <translation>远近效应区面积 (km²)</translation>
    </message>
    <message>
        <source>Area reached (%)</source>
        <translation>信号可达区域 (%)</translation>
    </message>
    <message>
        <source>As in 37.07, 122.32 or 37°04.2'N 122°19.2'E.</source>
        <translation>例如 37.07, 122.32 或 37°04.2'N 122°19.2'E。</translation>
    </message>
    <message>
        <source>As it stands, the plan reaches an accuracy of {:g} m over {:g} % of the area.</source>
        <translation>现有方案可达到 {:g} m 的精度，范围为服务区的 {:g} %。</translation>
    </message>
    <message>
        <source>As it stands, the plan reaches no accuracy over {:g} % of the area, because only {} % has a usable fix.</source>
        <translation>现有方案在任何精度下都达不到服务区的 {:g} %，因为只有 {} % 能有效定位。</translation>
    </message>
    <message>
        <source>As the headings say</source>
        <translation>按列名所注</translation>
    </message>
    <message>
        <source>As the system: {}</source>
        <translation>随系统：{}</translation>
    </message>
    <message>
        <source>Assess against a requirement</source>
        <translation>按要求评估</translation>
    </message>
    <message>
        <source>Assess…</source>
        <translation>评估…</translation>
    </message>
    <message>
        <source>Assign the projected CRS that they are really in.</source>
        <translation>请指定这些坐标实际所属的投影 CRS。</translation>
    </message>
    <message>
        <source>At LF and MF the noise differs by day and by night, and the night has a sky wave. Either can be the worse. With day and night, sea is served only if it is served in both.</source>
        <translation>在低频和中频，昼夜噪声不同，夜间还有天波，两者都可能更差。选择昼夜时，只有昼夜都达标的海域才算达标。</translation>
    </message>
    <message>
        <source>At an angle of 90° or more, a ship has a twin anywhere on the axis.</source>
        <translation>夹角不小于 90° 时，船舶在轴线上任何位置都有镜像解。</translation>
    </message>
    <message>
        <source>At an angle of {:.2f}° the ship is on station {}, as that baseline equals DISTANCE_KM. Change the baseline or the distance, or give another ANGLE_DEG.</source>
        <translation>夹角为 {:.2f}° 时船舶恰好位于岸台 {} 上，因为该基线长度等于 DISTANCE_KM。请更改基线或距离，或另给一个 ANGLE_DEG。</translation>
    </message>
    <message>
        <source>At each dashed bearing the ship is in line with two stations, and has no fix.</source>
        <translation>在每条虚线所示的方位上，船舶与两个岸台共线，无法定位。</translation>
    </message>
    <message>
        <source>At each place, the station whose loss raises GDOP most.</source>
        <translation>各处因停播而使 GDOP 增大最多的岸台。</translation>
    </message>
    <message>
        <source>At each place, the worst GDOP with any one station off the air.</source>
        <translation>各处在任一岸台停播时的最差 GDOP。</translation>
    </message>
    <message>
        <source>At night a station is lost where its sky wave is this much above its ground wave.</source>
        <translation>夜间，天波比地波高出这么多时，该岸台即不可用。</translation>
    </message>
    <message>
        <source>At night the sky wave counts too, and its fading if it disturbs the carrier.</source>
        <translation>夜间还计入天波；若天波干扰载波，也计入其衰落。</translation>
    </message>
    <message>
        <source>At places that it did not use, the fit is worse than the model alone.</source>
        <translation>在未参与拟合的地点，拟合结果比单用模型更差。</translation>
    </message>
    <message>
        <source>At sea</source>
        <translation>海上测点</translation>
    </message>
    <message>
        <source>At these lengths, a longer baseline has a larger best angle.</source>
        <translation>在这些长度下，基线越长，最佳夹角越大。</translation>
    </message>
    <message>
        <source>At these lengths, the best angle does not change steadily with the baseline. The legend gives each best angle.</source>
        <translation>在这些长度下，最佳夹角不随基线单调变化。图例给出了各自的最佳夹角。</translation>
    </message>
    <message>
        <source>At {} km on the axis, the fix has a twin {} km away. A ship is safe if it already knows its position to within half of that.</source>
        <translation>在轴线上 {} km 处，定位有一个相距 {} km 的镜像解。若船舶已知的自身位置误差小于该距离的一半，则不会混淆。</translation>
    </message>
    <message>
        <source>At {} km on the axis, the fix has no twin.</source>
        <translation>在轴线上 {} km 处，定位没有镜像解。</translation>
    </message>
    <message>
        <source>At {}, 'height_m' is over {:g} m from the DEM's ground plus 'mast_m', and is not used. Check the place, or empty 'mast_m' to go by 'height_m'.</source>
        <translation>在 {}，“height_m”与 DEM 地面高程加“mast_m”之和相差超过 {:g} m，且未被使用。请核对位置，或清空“mast_m”以采用“height_m”。</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>编制人</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>可用性</translation>
    </message>
    <message>
        <source>Availability (%)</source>
        <translation>可用性（%）</translation>
    </message>
    <message>
        <source>Availability and continuity are for the whole year, and count the stations' outages.</source>
        <translation>可用性和连续性按全年计算，并计入岸台停播。</translation>
    </message>
    <message>
        <source>Availability needed</source>
        <translation>要求的可用性</translation>
    </message>
    <message>
        <source>Availability over the whole year</source>
        <translation>全年可用性</translation>
    </message>
    <message>
        <source>Availability sums the chances of the stations' outages over the noise of the whole year. Continuity counts the failures of the stations that a cell cannot do without. Integrity compares a protection level with the alert limit.</source>
        <translation>可用性按全年的噪声对各岸台的停播概率求和。连续性计入像元不可缺少的岸台的故障。完好性将保护级与告警限值相比较。</translation>
    </message>
    <message>
        <source>Average land</source>
        <translation>一般陆地</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Back to pin</source>
        <translation>恢复布局</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>波段</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>Baseline A1–A2 (km)</source>
        <translation>基线 A1–A2 (km)</translation>
    </message>
    <message>
        <source>Baseline A2–A3 (km)</source>
        <translation>基线 A2–A3 (km)</translation>
    </message>
    <message>
        <source>Baseline to</source>
        <translation>基线至</translation>
    </message>
    <message>
        <source>Baselines A1–A2 and A2–A3 (km)</source>
        <translation>基线 A1–A2 和 A2–A3 (km)</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>方位</translation>
    </message>
    <message>
        <source>Bearing from A2 to the ship (°)</source>
        <translation>A2 至船舶的方位 (°)</translation>
    </message>
    <message>
        <source>Bearing from the axis (°)</source>
        <translation>相对轴线的方位 (°)</translation>
    </message>
    <message>
        <source>Bearing of the ship from A2, off the axis (°)</source>
        <translation>从 A2 看船舶偏离轴线的方位 (°)</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>Before and after, the trade-off and the runner-up layouts.</source>
        <translation>增设前后的对比、台数与效果的权衡，以及备选布局。</translation>
    </message>
    <message>
        <source>Best angle (°)</source>
        <translation>最佳夹角 (°)</translation>
    </message>
    <message>
        <source>Best for</source>
        <translation>最适合</translation>
    </message>
    <message>
        <source>Best found for the cost</source>
        <translation>该费用下找到的最佳结果</translation>
    </message>
    <message>
        <source>Best server</source>
        <translation>最强信号岸台</translation>
    </message>
    <message>
        <source>Better corrections: {}</source>
        <translation>更好的修正：{}</translation>
    </message>
    <message>
        <source>Beyond a few correlation lengths from the survey, the grid is the model plus the constant. A constant holds the timing of the transmitters and the receiver as well as the ground. Records within {:,.0f} m of a common centre were averaged, so the fit shows no finer detail.</source>
        <translation>距实测区几个相关长度以外，格网即为模型加常数。常数既含地面的影响，也含发射机和接收机的定时偏差。距同一中心 {:,.0f} m 以内的记录已取平均，因此拟合不含更细的细节。</translation>
    </message>
    <message>
        <source>Beyond it, the shore is taken to run straight on.</source>
        <translation>在该点之外，海岸按直线延伸处理。</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>Bias (dB)</source>
        <translation>偏差 (dB)</translation>
    </message>
    <message>
        <source>Bias from uncorrected delay</source>
        <translation>未修正时延造成的偏差</translation>
    </message>
    <message>
        <source>Bias is the mean of measured less predicted, and scatter its standard deviation. The exponent is n in a − 10 n log d; its standard error is too small where neighbouring readings fade together.</source>
        <translation>偏差是实测值减预测值的平均值，离散度是其标准差。损耗指数是 a − 10 n log d 中的 n；相邻读数同时衰落时，其标准误差会偏小。</translation>
    </message>
    <message>
        <source>Blocked by land or the horizon</source>
        <translation>被陆地或地平线遮挡</translation>
    </message>
    <message>
        <source>Blues are above the weakest usable signal.</source>
        <translation>蓝色区域高于最低可用信号。</translation>
    </message>
    <message>
        <source>Blunder</source>
        <translation>粗差</translation>
    </message>
    <message>
        <source>Both baselines grow in proportion, at the same angle. The dot is your layout.</source>
        <translation>夹角不变，两条基线按比例增长。圆点为当前布局。</translation>
    </message>
    <message>
        <source>Build list</source>
        <translation>建设清单</translation>
    </message>
    <message>
        <source>Buildings, trees, ducting, troposcatter, and nulls from the sea's reflection are left out. Behind a hill, the detour over it counts as a ranging error, but echoes can make a range far worse.</source>
        <translation>未计入建筑物、树木、大气波导、对流层散射，以及海面反射造成的零点。在山体背后，越过山体的绕行距离计为测距误差，但多径回波可使测距误差远大于此。</translation>
    </message>
    <message>
        <source>By DEM '{}', all the shore near AREA is above MAX_ELEVATION_M of {:g}. Raise that limit, or leave it empty.</source>
        <translation>按 DEM“{}”，AREA 附近的海岸全部高于 MAX_ELEVATION_M（{:g}）。请提高该上限，或将其留空。</translation>
    </message>
    <message>
        <source>By clear paths alone</source>
        <translation>仅使用通视路径</translation>
    </message>
    <message>
        <source>By day, which is the worse period here.</source>
        <translation>白天（此处较差的时段）。</translation>
    </message>
    <message>
        <source>By day.</source>
        <translation>白天。</translation>
    </message>
    <message>
        <source>By day: {}</source>
        <translation>白天：{}</translation>
    </message>
    <message>
        <source>By its height above the sea, an antenna is below the ground at {}. It is taken to be {:g} m above the ground, with no more range than the given height could have. Give 'mast_m' or MAST_HEIGHT_M, or correct 'height_m'.</source>
        <translation>按所给的海拔高度，以下岸台的天线低于地面：{}。现按离地 {:g} m 处理，且作用距离不超过所给高度能达到的距离。请给出“mast_m”或 MAST_HEIGHT_M，或更正“height_m”。</translation>
    </message>
    <message>
        <source>By night, which is the worse period here.</source>
        <translation>夜间（此处较差的时段）。</translation>
    </message>
    <message>
        <source>By night.</source>
        <translation>夜间。</translation>
    </message>
    <message>
        <source>By night: {}</source>
        <translation>夜间：{}</translation>
    </message>
    <message>
        <source>By station it runs from {} to {} dB.</source>
        <translation>各岸台的差值在 {} 至 {} dB 之间。</translation>
    </message>
    <message>
        <source>By the coastline, {:,} of {:,} records are on land. They are predicted all the same. If they are on a lagoon or a lake, give a COASTLINE that shows it, as the models take that water for land.</source>
        <translation>依据海岸线，{1:,} 条记录中有 {0:,} 条位于陆地上，但仍作了预测。若它们位于潟湖或湖泊上，请提供能反映该水域的 COASTLINE，因为模型把该水域当作陆地。</translation>
    </message>
    <message>
        <source>CELL_SIZE is ignored, as the number of cells at sea would be only {}, which is too few for a verdict. The default cell size is used.</source>
        <translation>已忽略 CELL_SIZE，因为海上像元将只有 {} 个，不足以作出结论。改用默认像元大小。</translation>
    </message>
    <message>
        <source>COASTLINE_IS is ignored, as the default coastline is land.</source>
        <translation>已忽略 COASTLINE_IS，因为默认海岸线表示陆地。</translation>
    </message>
    <message>
        <source>CORRECTIONS is '{}', but REFERENCE_STATIONS has no active point. Give reference stations, or choose a level that needs none.</source>
        <translation>CORRECTIONS 为“{}”，但 REFERENCE_STATIONS 中没有启用的点。请提供差分基准站，或选择不需要基准站的级别。</translation>
    </message>
    <message>
        <source>CORRECTIONS is '{}', which uses no reference stations. Set it to a surveyed map and reference stations (5), or to reference stations alone (4).</source>
        <translation>CORRECTIONS 为“{}”，不使用差分基准站。请将其设为实测修正图加差分基准站（5），或仅差分基准站（4）。</translation>
    </message>
    <message>
        <source>CORRECTIONS is repeatability only, so the protection level leaves out the delay over land and does not bound the true error. Set CORRECTIONS to a map or to reference stations.</source>
        <translation>CORRECTIONS 为仅重复精度，因此保护级未计入陆地附加时延，不能界定真实误差。请将 CORRECTIONS 设为修正图或差分基准站。</translation>
    </message>
    <message>
        <source>CORRECTIONS needs the delay over land, which only the ground wave predicts. For LF or MF, choose a SYSTEM or set PROPAGATION to the ground wave. At VHF and above there is no such delay, so set CORRECTIONS to repeatability only (0).</source>
        <translation>CORRECTIONS 需要陆地附加时延，而只有地波模型能预测它。低频或中频请选择 SYSTEM，或将 PROPAGATION 设为地波。甚高频及以上没有这种时延，请将 CORRECTIONS 设为仅重复精度（0）。</translation>
    </message>
    <message>
        <source>CORRIDOR_KM is not used, because AREA is empty. Give lines as AREA.</source>
        <translation>AREA 为空，因此未使用 CORRIDOR_KM。请提供线作为 AREA。</translation>
    </message>
    <message>
        <source>CORRIDOR_KM is not used, because {} holds no lines. Polygons are taken as they are drawn. For a corridor, give a layer that has only lines.</source>
        <translation>{} 不含线，因此未使用 CORRIDOR_KM。面按所绘形状使用。如需走廊，请提供只含线的图层。</translation>
    </message>
    <message>
        <source>CORRIDOR_KM is {:g}, but must be above 0 and at most {:g}.</source>
        <translation>CORRIDOR_KM 为 {:g}，但必须大于 0 且不超过 {:g}。</translation>
    </message>
    <message>
        <source>COUNT is {}, but only {} candidates are active, outside EXCLUDE and in range of the area. Lower COUNT, or give more CANDIDATES.</source>
        <translation>COUNT 为 {}，但已启用、位于 EXCLUDE 之外且信号可达该区域的候选台址只有 {} 个。请减小 COUNT，或提供更多 CANDIDATES。</translation>
    </message>
    <message>
        <source>CRS is not known. Write it as in EPSG:32651, or leave it empty.</source>
        <translation>无法识别 CRS。请写成 EPSG:32651 的形式，或留空。</translation>
    </message>
    <message>
        <source>CRS of the coordinates</source>
        <translation>坐标的 CRS</translation>
    </message>
    <message>
        <source>CRS of the log's table</source>
        <translation>记录表格的 CRS</translation>
    </message>
    <message>
        <source>CRS of the reference's table</source>
        <translation>参考记录表格的 CRS</translation>
    </message>
    <message>
        <source>CRS of the results</source>
        <translation>结果的 CRS</translation>
    </message>
    <message>
        <source>Calibrated stations</source>
        <translation>校准后的岸台</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Cancelled. No output was written or changed.</source>
        <translation>已取消。未写入或更改任何输出。</translation>
    </message>
    <message>
        <source>Candidate sites (empty: along the coast)</source>
        <translation>候选台址（留空：沿海岸选取）</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选台址</translation>
    </message>
    <message>
        <source>Candidates inside EXCLUDE are left out: {}.</source>
        <translation>已排除位于 EXCLUDE 内的候选台址：{}。</translation>
    </message>
    <message>
        <source>Carrier phase (MF R-Mode)</source>
        <translation>载波相位（中频 R-Mode）</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>像元大小</translation>
    </message>
    <message>
        <source>Cell size (m)</source>
        <translation>像元大小 (m)</translation>
    </message>
    <message>
        <source>Cells of {:g} m are coarse for a corridor {:g} km wide, so the maps may have gaps and the areas may be far from the truth. Set CELL_SIZE to {:g} or less, or map a shorter part with EXTENT.</source>
        <translation>{:g} m 的像元对宽 {:g} km 的走廊而言过粗，地图可能出现缺口，面积也可能严重失真。请将 CELL_SIZE 设为 {:g} 或更小，或用 EXTENT 只计算较短的一段。</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>改动</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>海图</translation>
    </message>
    <message>
        <source>Chart…</source>
        <translation>海图…</translation>
    </message>
    <message>
        <source>Check against a survey</source>
        <translation>用实测数据校核</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>校核</translation>
    </message>
    <message>
        <source>Chinese Loran stations</source>
        <translation>中国罗兰岸台</translation>
    </message>
    <message>
        <source>Choose a service area, or draw one: Plugins &gt; ShoreFix.</source>
        <translation>请选择服务区，或通过“插件 &gt; ShoreFix”绘制一个。</translation>
    </message>
    <message>
        <source>Choose one of the last two levels, which use reference stations.</source>
        <translation>请选择最后两个级别之一，它们使用差分基准站。</translation>
    </message>
    <message>
        <source>Choose reference stations</source>
        <translation>差分基准站选址</translation>
    </message>
    <message>
        <source>Choose sites</source>
        <translation>选择台址</translation>
    </message>
    <message>
        <source>Choose sites with these settings.</source>
        <translation>用这些设置选择台址。</translation>
    </message>
    <message>
        <source>Choosing sites needs a service area. Give AREA.</source>
        <translation>选址需要服务区。请给出 AREA。</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>选定</translation>
    </message>
    <message>
        <source>City</source>
        <translation>城市</translation>
    </message>
    <message>
        <source>Clear every limit that the requirement supplies.</source>
        <translation>清空由性能要求提供的全部限值。</translation>
    </message>
    <message>
        <source>Clear every setting that the system supplies.</source>
        <translation>清空所有由系统提供的设置。</translation>
    </message>
    <message>
        <source>Clear paths</source>
        <translation>通视路径</translation>
    </message>
    <message>
        <source>Click along the fairway's centre line, then right-click. Esc cancels.</source>
        <translation>沿航道中心线依次单击，然后右击结束。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click each corner of the service area, then right-click. Esc cancels.</source>
        <translation>依次单击服务区的各个顶点，然后单击右键。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click the map to add a reference station.</source>
        <translation>单击地图以添加差分基准站。</translation>
    </message>
    <message>
        <source>Click the map to add a station.</source>
        <translation>单击地图以添加岸台。</translation>
    </message>
    <message>
        <source>Click the sea to learn why a position is served or not.</source>
        <translation>单击海面，查看该位置达标或不达标的原因。</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>委托方</translation>
    </message>
    <message>
        <source>Coastal candidates</source>
        <translation>沿岸候选台址数</translation>
    </message>
    <message>
        <source>Coastal candidates: greatest distance from the area (km)</source>
        <translation>沿岸候选台址：距服务区的最大距离 (km)</translation>
    </message>
    <message>
        <source>Coastal candidates: highest ground (m)</source>
        <translation>沿岸候选台址：最高地面高程 (m)</translation>
    </message>
    <message>
        <source>Coastline</source>
        <translation>海岸线</translation>
    </message>
    <message>
        <source>Coastline (empty: OpenStreetMap's)</source>
        <translation>海岸线（留空：取自 OpenStreetMap）</translation>
    </message>
    <message>
        <source>Coastline (empty: the raster's own)</source>
        <translation>海岸线（留空：取栅格所用的）</translation>
    </message>
    <message>
        <source>Coastline: {}</source>
        <translation>海岸线：{}</translation>
    </message>
    <message>
        <source>Column '{}' of layer '{}' cannot hold '{}'. Change its type or length.</source>
        <translation>图层“{1}”的“{0}”列无法存放“{2}”。请更改其类型或长度。</translation>
    </message>
    <message>
        <source>Column for latitude or northing</source>
        <translation>纬度或北坐标所在列</translation>
    </message>
    <message>
        <source>Column for longitude or easting</source>
        <translation>经度或东坐标所在列</translation>
    </message>
    <message>
        <source>Column for the name</source>
        <translation>名称所在列</translation>
    </message>
    <message>
        <source>Column for {}</source>
        <translation>{} 所在列</translation>
    </message>
    <message>
        <source>Column that holds both coordinates</source>
        <translation>同时含两个坐标的列</translation>
    </message>
    <message>
        <source>Column {} of INPUT is in a unit of length, which is not read without the grid's CRS.</source>
        <translation>INPUT 的 {} 列使用长度单位，没有平面坐标的 CRS 就无法读取。</translation>
    </message>
    <message>
        <source>Column {} of INPUT is in a unit that could mean two things. Write deg, gon, arcmin or arcsec in its heading.</source>
        <translation>INPUT 的 {} 列的单位有歧义。请在列名中写 deg、gon、arcmin 或 arcsec。</translation>
    </message>
    <message>
        <source>Column {} of INPUT names hemispheres in a way that is not read. Give the latitude and the longitude one such column each, or use minus signs.</source>
        <translation>INPUT 的 {} 列注明半球的方式无法读取。请为纬度和经度各设一个半球列，或使用负号。</translation>
    </message>
    <message>
        <source>Column {} of INPUT names several zones, which are not understood. Import each with its own CRS, or rename the column if they are not the grid's.</source>
        <translation>INPUT 的 {} 列注明了多个无法识别的投影带。请用各自的 CRS 分别导入；若该列不是指投影带，请重命名该列。</translation>
    </message>
    <message>
        <source>Common causes</source>
        <translation>共因故障</translation>
    </message>
    <message>
        <source>Compare a folder of layouts</source>
        <translation>比较文件夹中的布局</translation>
    </message>
    <message>
        <source>Compare later layouts with this one.</source>
        <translation>将此后的布局与当前布局比较。</translation>
    </message>
    <message>
        <source>Compares the log of a sea trial with the plan, and calibrates the stations by it.
The &lt;b&gt;log&lt;/b&gt; is NMEA 0183, AIS with VSI, a GPX track or a table. A table has a time, a position, and levels under headings such as field_dbuv, rssi_dbm or snr_db: with a 'station' column, or with a column for each station.
Give a &lt;b&gt;reference log&lt;/b&gt; of the true track to compare position errors too, and a &lt;b&gt;service area&lt;/b&gt; for the served share before and after.
Give the &lt;b&gt;calibrated stations&lt;/b&gt; to any other algorithm, with the same settings.</source>
        <translation>将海试记录与方案比较，并据此校准岸台。
&lt;b&gt;记录文件&lt;/b&gt;可以是 NMEA 0183、带 VSI 的 AIS、GPX 航迹或表格。表格应有时间、位置和电平，电平的列名如 field_dbuv、rssi_dbm 或 snr_db：可另设“station”列，也可每个岸台一列。
提供真实航迹的&lt;b&gt;参考记录文件&lt;/b&gt;，还可比较定位误差；提供&lt;b&gt;服务区&lt;/b&gt;，可得到校准前后的达标率。
&lt;b&gt;校准后的岸台&lt;/b&gt;可用于其他任何算法，设置须保持一致。</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较结果</translation>
    </message>
    <message>
        <source>Comparison with measurements</source>
        <translation>与实测的比较</translation>
    </message>
    <message>
        <source>Compliance</source>
        <translation>合规情况</translation>
    </message>
    <message>
        <source>Compliance with {}</source>
        <translation>对{}的合规情况</translation>
    </message>
    <message>
        <source>Compliant (%)</source>
        <translation>满足要求 (%)</translation>
    </message>
    <message>
        <source>Complies</source>
        <translation>合规</translation>
    </message>
    <message>
        <source>Constant (m)</source>
        <translation>常数 (m)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>连续性</translation>
    </message>
    <message>
        <source>Continuity (%)</source>
        <translation>连续性（%）</translation>
    </message>
    <message>
        <source>Continuity counts failures of stations. The noise and the sky wave are held steady through the interval, so a burst or a fade that ends the service is not counted.</source>
        <translation>连续性计入的是岸台故障。噪声和天波在该时段内视为不变，因此未计入突发噪声或衰落造成的服务中断。</translation>
    </message>
    <message>
        <source>Continuity in {}, from station failures</source>
        <translation>{} 内的连续性（仅计岸台故障）</translation>
    </message>
    <message>
        <source>Continuity needed</source>
        <translation>要求的连续性</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>等值线</translation>
    </message>
    <message>
        <source>Correct these rows of INPUT, or set SKIP_BAD_ROWS to import the rest. Grid coordinates need their CRS.</source>
        <translation>请更正 INPUT 的这些行，或设置 SKIP_BAD_ROWS 以导入其余各行。平面坐标需要给出其 CRS。</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>改正量</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Corrections for the delay over land</source>
        <translation>陆地附加时延的修正</translation>
    </message>
    <message>
        <source>Correlation length (km)</source>
        <translation>相关长度 (km)</translation>
    </message>
    <message>
        <source>Corridor width</source>
        <translation>走廊宽度</translation>
    </message>
    <message>
        <source>Corridor width (km)</source>
        <translation>走廊宽度（km）</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>造价</translation>
    </message>
    <message>
        <source>Cost of a new site</source>
        <translation>新台址的造价</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Covariance</source>
        <translation>协方差</translation>
    </message>
    <message>
        <source>Coverage dossier</source>
        <translation>覆盖论证报告</translation>
    </message>
    <message>
        <source>Coverage…</source>
        <translation>覆盖图…</translation>
    </message>
    <message>
        <source>Covered (%)</source>
        <translation>覆盖率 (%)</translation>
    </message>
    <message>
        <source>Covered by geometry alone, GDOP ≤ {:g} (%)</source>
        <translation>覆盖率，仅按几何，GDOP ≤ {:g} (%)</translation>
    </message>
    <message>
        <source>Covered by geometry alone: {} %. Legs are geodesics. Stretches are found at steps of {:,.0f} m.</source>
        <translation>仅按几何的覆盖率：{}%。相邻航路点之间按大地线计算。各航段按 {:,.0f} m 的步长判定。</translation>
    </message>
    <message>
        <source>Covered whichever one is off (%)</source>
        <translation>任一岸台停播时的覆盖率 (%)</translation>
    </message>
    <message>
        <source>Covered whichever one is off, by geometry alone (%)</source>
        <translation>任一岸台停播时的覆盖率，仅按几何 (%)</translation>
    </message>
    <message>
        <source>Covered with all stations (%)</source>
        <translation>全部发播时的覆盖率 (%)</translation>
    </message>
    <message>
        <source>Covered, by geometry alone (% of that length)</source>
        <translation>覆盖率，仅按几何（占该航程的 %）</translation>
    </message>
    <message>
        <source>Covered, by geometry alone (%)</source>
        <translation>覆盖率，仅按几何 (%)</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Critical station</source>
        <translation>关键岸台</translation>
    </message>
    <message>
        <source>Crosses land</source>
        <translation>经过陆地</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Custom has {}.</source>
        <translation>“自定义”取 {}。</translation>
    </message>
    <message>
        <source>Cycle slip</source>
        <translation>周跳</translation>
    </message>
    <message>
        <source>DEM '{}' cannot be read ({}). Check that its files are all there and whole.</source>
        <translation>无法读取 DEM“{}”（{}）。请检查其文件是否齐全、完整。</translation>
    </message>
    <message>
        <source>DEM '{}' cannot give heights: {}. Give one raster of heights, such as an SRTM or Copernicus tile, or a VRT of several.</source>
        <translation>DEM“{}”无法提供高程：{}。请提供单个高程栅格，如 SRTM 或 Copernicus 分幅，或由多幅组成的 VRT。</translation>
    </message>
    <message>
        <source>DEM '{}' covers neither the stations nor the area, nor anything between them. Give one that does, or check its CRS.</source>
        <translation>DEM“{}”既不包含岸台和区域，也不包含两者之间的任何地方。请提供包含它们的 DEM，或检查其 CRS。</translation>
    </message>
    <message>
        <source>DEM '{}' does not say that its heights are in metres, but they are taken so. If they are in feet, run 'gdal_edit -units ft' on it.</source>
        <translation>DEM“{}”未注明高程以米为单位，现按米处理。若单位是英尺，请对它运行“gdal_edit -units ft”。</translation>
    </message>
    <message>
        <source>DEM '{}' has an elevation scale that does not match the unit in its file. The scale is used. If it is only an exaggeration for display, set it to 1 under Layer Properties &gt; Elevation.</source>
        <translation>DEM“{}”的高程比例与文件中的单位不符，现按该比例处理。如果它只是用于显示的夸张系数，请在“图层属性 &gt; 高程”中将其设为 1。</translation>
    </message>
    <message>
        <source>DEM '{}' has no height at {}, so the mast is taken to stand at sea level. If it does not, give 'height_m' in place of 'mast_m', or a DEM that covers it.</source>
        <translation>DEM“{}”在 {} 处没有高程，因此天线塔按立于海平面处理。若非如此，请用“height_m”代替“mast_m”，或提供包含该处的 DEM。</translation>
    </message>
    <message>
        <source>DEM '{}' has no heights for about {:.0f} % of the land on the paths. That land is taken to be at sea level, so the field behind it may be far too strong. Give a wider DEM, or fill its voids.</source>
        <translation>DEM“{}”缺少传播路径上约 {:.0f}% 陆地的高程。这些陆地按海平面高度处理，其背后的场强可能大幅偏高。请提供范围更大的 DEM，或填补其空洞。</translation>
    </message>
    <message>
        <source>DEM '{}' has no heights for {:,.2f} km of the land on the path. That land is taken to be at sea level, so the field behind it may be far too strong.</source>
        <translation>DEM“{}”缺少路径上 {:,.2f} km 陆地的高程。这些陆地按海平面高度处理，其背后的场强可能大幅偏高。</translation>
    </message>
    <message>
        <source>DEM '{}' has no place on the Earth. Set its true CRS in the layer's properties, or georeference it and warp it to a regular grid.</source>
        <translation>DEM“{}”没有地理位置。请在图层属性中设置其真实的 CRS，或对其配准并重投影为规则格网。</translation>
    </message>
    <message>
        <source>DEM '{}' has several bands; the first is taken as the heights.</source>
        <translation>DEM“{}”有多个波段，取第一个作为高程。</translation>
    </message>
    <message>
        <source>DEM '{}' holds only values from 0 to 255, which are taken as metres. Check that it is not a hillshade or another grey picture.</source>
        <translation>DEM“{}”只有 0 至 255 的值，现按米处理。请确认它不是山体阴影或其他灰度图。</translation>
    </message>
    <message>
        <source>DEM '{}' is 0 or below on about {:.0f} % of the land that the signal crosses. That land is taken to be at sea level, so the field behind it may be far too strong. Unless the land is really so low, check that no tile is missing, and that the DEM holds heights and not only depths.</source>
        <translation>DEM“{}”在信号经过的约 {:.0f}% 的陆地上为 0 或更低。这些陆地按海平面高度处理，其背后的场强可能大幅偏高。除非陆地确实如此低，否则请检查是否缺少分幅，以及 DEM 是否含有高程而非只有水深。</translation>
    </message>
    <message>
        <source>DEM '{}' is a VRT that rescales tiles whose values are not heights in metres. Its own values are taken as metres. If they are in feet, run 'gdal_edit -units ft' on it.</source>
        <translation>DEM“{}”是对分幅数据重新缩放的 VRT，而各分幅的值不是以米为单位的高程。现把它自身的值按米处理。如果单位是英尺，请对它运行“gdal_edit -units ft”。</translation>
    </message>
    <message>
        <source>DEM '{}' is below sea level at {}. Depths count as 0, so the mast is taken to stand at sea level. If it stands lower, give 'height_m' in place of 'mast_m'.</source>
        <translation>DEM“{}”在 {} 处低于海平面。水深按 0 计，因此天线塔按立于海平面处理。若实际更低，请用“height_m”代替“mast_m”。</translation>
    </message>
    <message>
        <source>DEM '{}' puts the water at about {:.0f} m, and ships are taken to float there. Unless this is a lake, check that it holds heights above the sea, and not depths or heights above the ellipsoid.</source>
        <translation>DEM“{}”中的水面高程约为 {:.0f} m，船舶按浮于此高度处理。除非这是湖泊，否则请确认其数值是海拔高度，而不是水深或大地高。</translation>
    </message>
    <message>
        <source>DEM ('{}') covers none of the shore near AREA. Give one that does.</source>
        <translation>DEM（“{}”）不包含 AREA 附近的任何海岸。请提供包含这些海岸的 DEM。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>白天</translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation>昼夜</translation>
    </message>
    <message>
        <source>Days from {} UTC</source>
        <translation>自 {} UTC 起的天数</translation>
    </message>
    <message>
        <source>December to February</source>
        <translation>12 月至 2 月</translation>
    </message>
    <message>
        <source>Delay (m)</source>
        <translation>时延 (m)</translation>
    </message>
    <message>
        <source>Delay grid as points</source>
        <translation>时延格网点</translation>
    </message>
    <message>
        <source>Delay over land</source>
        <translation>陆地附加时延</translation>
    </message>
    <message>
        <source>Delay over land (ASF)</source>
        <translation>陆地附加时延 (ASF)</translation>
    </message>
    <message>
        <source>Delay over land (ASF): {:.3f} µs</source>
        <translation>陆地附加时延 (ASF)：{:.3f} µs</translation>
    </message>
    <message>
        <source>Delay survey records</source>
        <translation>时延实测记录</translation>
    </message>
    <message>
        <source>Delays in {} from {}.</source>
        <translation>时延的单位为 {}，取自 {}。</translation>
    </message>
    <message>
        <source>Detour</source>
        <translation>绕行距离</translation>
    </message>
    <message>
        <source>Detour over obstacles (m)</source>
        <translation>越过障碍物的绕行距离（m）</translation>
    </message>
    <message>
        <source>Dialogs also start with {}, which the planner does not use.</source>
        <translation>对话框还会预填 {}，规划器不使用这些设置。</translation>
    </message>
    <message>
        <source>Did you mean '{}'?</source>
        <translation>您是否想输入 '{}'？</translation>
    </message>
    <message>
        <source>Diffraction</source>
        <translation>绕射</translation>
    </message>
    <message>
        <source>Diffraction at {:g} MHz, mast {:g} m and ship {:g} m high; power is ERP</source>
        <translation>绕射，{:g} MHz，天线塔高 {:g} m，船载天线高 {:g} m；功率为 ERP</translation>
    </message>
    <message>
        <source>Diffraction at {:g} MHz, station {:g} m and ship {:g} m high; power is ERP</source>
        <translation>绕射，{:g} MHz，岸台天线高 {:g} m，船载天线高 {:g} m；功率为 ERP</translation>
    </message>
    <message>
        <source>Diffraction over terrain and sea</source>
        <translation>地形与海面绕射</translation>
    </message>
    <message>
        <source>Direct ray</source>
        <translation>直射线</translation>
    </message>
    <message>
        <source>Distance (km)</source>
        <translation>距离 (km)</translation>
    </message>
    <message>
        <source>Distance from station A2 to the ship (km)</source>
        <translation>岸台 A2 至船舶的距离 (km)</translation>
    </message>
    <message>
        <source>Distance from the station (km)</source>
        <translation>距岸台的距离 (km)</translation>
    </message>
    <message>
        <source>Distance to a twin fix</source>
        <translation>到镜像解的距离</translation>
    </message>
    <message>
        <source>Distance to the twin (km)</source>
        <translation>至镜像解的距离 (km)</translation>
    </message>
    <message>
        <source>Distance to the twin fix (km), or 0 if there is none</source>
        <translation>至镜像解的距离 (km)，没有则为 0</translation>
    </message>
    <message>
        <source>Distrusted</source>
        <translation>不可信</translation>
    </message>
    <message>
        <source>Distrusted records</source>
        <translation>不可信记录</translation>
    </message>
    <message>
        <source>Does not comply</source>
        <translation>不合规</translation>
    </message>
    <message>
        <source>Dossier</source>
        <translation>论证报告</translation>
    </message>
    <message>
        <source>Dossier…</source>
        <translation>论证报告…</translation>
    </message>
    <message>
        <source>Dots per inch</source>
        <translation>每英寸点数</translation>
    </message>
    <message>
        <source>Drag a station to move it, or double-click to edit. Click the sea for details.</source>
        <translation>拖动岸台可移动，双击可编辑。单击海面可查看详情。</translation>
    </message>
    <message>
        <source>Drag stations, and click the sea to inspect it.</source>
        <translation>拖动岸台，或单击海面查看该处情况。</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>绘制</translation>
    </message>
    <message>
        <source>Draw the centre line of a fairway, and then type its width.</source>
        <translation>绘制航道中心线，然后输入其宽度。</translation>
    </message>
    <message>
        <source>Draw the service area</source>
        <translation>绘制服务区</translation>
    </message>
    <message>
        <source>Draw the service area on the map.</source>
        <translation>在地图上绘制服务区。</translation>
    </message>
    <message>
        <source>Drawn in the layer's style.</source>
        <translation>按图层样式绘制。</translation>
    </message>
    <message>
        <source>Drowned by a near station</source>
        <translation>被近处岸台压制</translation>
    </message>
    <message>
        <source>Dry ground</source>
        <translation>干燥地面</translation>
    </message>
    <message>
        <source>ENCODING '{}' is unknown. Try utf-8, gbk or windows-1252.</source>
        <translation>无法识别 ENCODING“{}”。请尝试 utf-8、gbk 或 windows-1252。</translation>
    </message>
    <message>
        <source>EXTENT has a latitude beyond 90°. Write it as 'west,east,south,north', and check its CRS.</source>
        <translation>EXTENT 的纬度超过 90°。请写成“西,东,南,北”，并检查其 CRS。</translation>
    </message>
    <message>
        <source>EXTENT has no width or height. Write it as 'west,east,south,north [EPSG:4326]'.</source>
        <translation>EXTENT 的宽度或高度为零。请写成“西,东,南,北 [EPSG:4326]”。</translation>
    </message>
    <message>
        <source>EXTENT has no width or no height. Give a rectangle.</source>
        <translation>EXTENT 的宽度或高度为零。请提供一个矩形。</translation>
    </message>
    <message>
        <source>EXTENT is ignored, as it cuts AREA and a verdict is always on the whole area.</source>
        <translation>已忽略 EXTENT，因为它截去了 AREA 的一部分，而结论始终针对整个服务区。</translation>
    </message>
    <message>
        <source>EXTENT leaves out about {:.0f} % of the sea in AREA. Every share and area is of the part inside EXTENT only. Leave EXTENT empty for the whole area.</source>
        <translation>EXTENT 略去了 AREA 中约 {:.0f} % 的海域。所有比例和面积都只针对 EXTENT 之内的部分。若要计算整个服务区，请将 EXTENT 留空。</translation>
    </message>
    <message>
        <source>EXTENT names no CRS, so it is read in {}.</source>
        <translation>EXTENT 未注明 CRS，因此按 {} 读取。</translation>
    </message>
    <message>
        <source>EXTENT or AREA lies off the Earth. Check its coordinates and its CRS.</source>
        <translation>EXTENT 或 AREA 不在地球范围内。请检查其坐标和 CRS。</translation>
    </message>
    <message>
        <source>Each cause gives an error of the range, and the geometry multiplies it. The parts add by their squares. The typical place has the median error of the sea with a fix. The worst has the largest error within the GDOP limit, if any sea is within it.</source>
        <translation>每种原因产生一项测距误差，再由几何分布放大。各分量按平方和合成。典型位置的误差是可定位海域的中位数。最差位置是 GDOP 限值以内（如有此类海域）误差最大之处。</translation>
    </message>
    <message>
        <source>Each count has its own best layout.</source>
        <translation>每种岸台数量各有其最佳布局。</translation>
    </message>
    <message>
        <source>Each criterion passes alone, but they fail in different places.</source>
        <translation>各项指标单独看均合格，但不合格的位置各不相同。</translation>
    </message>
    <message>
        <source>Each fix's error against its predicted R95.</source>
        <translation>各定位点的误差与其预测 R95 的比较。</translation>
    </message>
    <message>
        <source>Each is named in a warning. If off, a bad row stops the import.</source>
        <translation>每一行都会在警告中列出。若不勾选，遇到有误的行即停止导入。</translation>
    </message>
    <message>
        <source>Each map shows one station's field where it is heard, in these colours.</source>
        <translation>每幅图以下列颜色显示一个岸台在可接收处的场强。</translation>
    </message>
    <message>
        <source>Each map, by night and by day.</source>
        <translation>夜间和白天的各幅地图。</translation>
    </message>
    <message>
        <source>Each outage takes a different part of the sea, so the sea that survives all of them can be smaller than the worst row.</source>
        <translation>各岸台停播影响的海域不同，因此在任一停播下都达标的海域可能小于最差的一行。</translation>
    </message>
    <message>
        <source>Each part is judged by its own limits. The first that fails is shown.</source>
        <translation>各分区按各自的限值评估。图中显示首个不满足的指标。</translation>
    </message>
    <message>
        <source>Each part of the area must meet its own limits on {:g} % of its sea.</source>
        <translation>每个分区须在其 {:g} % 的海域满足各自的限值。</translation>
    </message>
    <message>
        <source>Each part's limits, and the share of its sea that meets them</source>
        <translation>各分区的限值及满足限值的海域比例</translation>
    </message>
    <message>
        <source>Each place is the one that lowers the rms uncertainty over the area's sea most, once the places above it are measured.</source>
        <translation>每个地点都是在其上方各地点测完之后，最能降低区域内海面均方根不确定度的地点。</translation>
    </message>
    <message>
        <source>Each point is a layout that was scored on the grid.</source>
        <translation>每个点是一个在格网上评分过的布局。</translation>
    </message>
    <message>
        <source>Each position takes its time from the ZDA sentence next to it.</source>
        <translation>每个位置的时间取自相邻的 ZDA 语句。</translation>
    </message>
    <message>
        <source>Each record with its residuals, and whether it is trusted.</source>
        <translation>每条记录及其残差，以及是否可信。</translation>
    </message>
    <message>
        <source>Each station is taken off the air in turn.</source>
        <translation>依次令每个岸台停播。</translation>
    </message>
    <message>
        <source>Each station or pair has the model, a constant and a smooth residual. The survey is cut into {} stretches or sites. Each is predicted by a whole new fit that leaves it out. Errors are medians over all the records, including the distrusted ones.</source>
        <translation>每个岸台或台对由模型、一个常数和一个平滑残差组成。实测被分为 {} 个航段或地点，每个都由不含它的全新拟合来预测。误差为全部记录（含不可信记录）的中位数。</translation>
    </message>
    <message>
        <source>Each value is the worse of the day's and the night's.</source>
        <translation>各项数值均取白天与夜间中较差者。</translation>
    </message>
    <message>
        <source>Edit reference station</source>
        <translation>编辑差分基准站</translation>
    </message>
    <message>
        <source>Edit station</source>
        <translation>编辑岸台</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Enough are left (km²)</source>
        <translation>剩余岸台足够 (km²)</translation>
    </message>
    <message>
        <source>Enough sea is served with all the stations on, but not with one of them off.</source>
        <translation>全部岸台工作时达标的海域已足够，但有一个岸台停播时则不足。</translation>
    </message>
    <message>
        <source>Enough sea is served, but the criterion that fails on most sea is “{}”.</source>
        <translation>达标的海域已足够，但在最多海域上不达标的指标是“{}”。</translation>
    </message>
    <message>
        <source>Enter a name such as big5, or leave empty to detect it.</source>
        <translation>输入 big5 之类的名称，或留空以自动检测。</translation>
    </message>
    <message>
        <source>Enter {} m as SURVEY_ERROR_M. That is the rms error of one range at the held-out places, which lay about {:.3g} km from the data used. It does not hold much further from the survey, and it leaves out changes with the weather and the season.</source>
        <translation>请将 SURVEY_ERROR_M 设为 {} m。这是留出地点上单个距离的均方根误差，这些地点距所用数据约 {:.3g} km。它不适用于离实测区远得多的地方，也不含随天气和季节的变化。</translation>
    </message>
    <message>
        <source>Error (m)</source>
        <translation>误差 (m)</translation>
    </message>
    <message>
        <source>Error above {:g} m</source>
        <translation>误差大于 {:g} m</translation>
    </message>
    <message>
        <source>Error against time. Errors over four times the measured R95 may be off the top.</source>
        <translation>误差随时间的变化。超过实测 R95 四倍的误差可能超出图的上沿。</translation>
    </message>
    <message>
        <source>Error budget</source>
        <translation>误差预算</translation>
    </message>
    <message>
        <source>Error less the constants (m)</source>
        <translation>扣除常数后的误差 (m)</translation>
    </message>
    <message>
        <source>Error of level on unseen parts, RMS (dB)</source>
        <translation>留出段的电平误差，均方根 (dB)</translation>
    </message>
    <message>
        <source>Error of level on unseen parts, median (dB)</source>
        <translation>留出段的电平误差，中位数 (dB)</translation>
    </message>
    <message>
        <source>Error of the predicted delay, 1σ</source>
        <translation>预测时延的误差，1σ</translation>
    </message>
    <message>
        <source>Error of the surveyed map to enter, 1σ (m)</source>
        <translation>应输入的实测时延图误差，1σ (m)</translation>
    </message>
    <message>
        <source>Error of the surveyed map, 1σ</source>
        <translation>实测修正图的误差，1σ</translation>
    </message>
    <message>
        <source>Errors in the stations' clocks and positions count only as part of the floor.</source>
        <translation>岸台的钟差和位置误差仅作为误差下限的一部分计入。</translation>
    </message>
    <message>
        <source>Even with every helpful change at its strongest, this cause remains: {}.</source>
        <translation>即使各项有益的改动都取最大幅度，仍存在这一原因：{}。</translation>
    </message>
    <message>
        <source>Even with {} stations evenly round a ship, the floor alone gives {:.3g} m.</source>
        <translation>即使有 {} 个岸台均匀环绕船舶，仅误差下限就会造成 {:.3g} m。</translation>
    </message>
    <message>
        <source>Every AIS report in LOG came through a repeater, so no level is that of its sender. Give a log with reports that were received directly.</source>
        <translation>LOG 中的每条 AIS 报告都经转发器转发，因此没有一个电平是原发送方的。请给出含有直接收到的报告的记录文件。</translation>
    </message>
    <message>
        <source>Every mast {} m higher</source>
        <translation>各天线塔加高 {} m</translation>
    </message>
    <message>
        <source>Every part does.</source>
        <translation>各分区均满足。</translation>
    </message>
    <message>
        <source>Every plotted point.</source>
        <translation>曲线上的每一个点。</translation>
    </message>
    <message>
        <source>Every station is critical: {} mode needs all {}, so there is no fix anywhere with any one of them off. Add a station for redundancy.</source>
        <translation>每个岸台都是关键岸台：{}方式需要全部 {} 个岸台，任何一个停播都会导致处处无法定位。请增设岸台以提供冗余。</translation>
    </message>
    <message>
        <source>Every station is needed. With any one of them off, there is no fix.</source>
        <translation>每个岸台都不可缺少。任一岸台停播都无法定位。</translation>
    </message>
    <message>
        <source>Excluded ground</source>
        <translation>禁建区</translation>
    </message>
    <message>
        <source>Existing reference station</source>
        <translation>现有差分基准站</translation>
    </message>
    <message>
        <source>Existing reference stations are green, and new ones orange.</source>
        <translation>现有差分基准站为绿色，新建的为橙色。</translation>
    </message>
    <message>
        <source>Existing station</source>
        <translation>现有岸台</translation>
    </message>
    <message>
        <source>Existing stations</source>
        <translation>现有岸台</translation>
    </message>
    <message>
        <source>Existing stations are white, and new ones yellow.</source>
        <translation>现有岸台为白色，新增岸台为黄色。</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>损耗指数</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>Export a chart</source>
        <translation>导出海图</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>计算范围</translation>
    </message>
    <message>
        <source>FOLDER ('{}') holds no station files. They may end in {}.</source>
        <translation>FOLDER（“{}”）中没有岸台文件。可用的扩展名：{}。</translation>
    </message>
    <message>
        <source>FOLDER, file '{}': {}</source>
        <translation>FOLDER，文件“{}”：{}</translation>
    </message>
    <message>
        <source>FOLDER: these are hidden, are earlier comparisons or are not in a format of station files, and are left out: {}.</source>
        <translation>FOLDER：以下是隐藏文件、先前的比较表，或不是岸台文件的格式，已略去：{}。</translation>
    </message>
    <message>
        <source>Fa in dB, with the man-made floor.</source>
        <translation>Fa，单位为 dB，含人为噪声下限。</translation>
    </message>
    <message>
        <source>Factor of the geometry</source>
        <translation>几何系数</translation>
    </message>
    <message>
        <source>Fails accuracy, {}</source>
        <translation>精度不合格，{}</translation>
    </message>
    <message>
        <source>Fails availability, {}</source>
        <translation>可用性不合格，{}</translation>
    </message>
    <message>
        <source>Fails continuity, {}</source>
        <translation>连续性不合格，{}</translation>
    </message>
    <message>
        <source>Fails integrity, {}</source>
        <translation>完好性不合格，{}</translation>
    </message>
    <message>
        <source>Fails: {}</source>
        <translation>不满足：{}</translation>
    </message>
    <message>
        <source>Fairway</source>
        <translation>航道</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Feature {}</source>
        <translation>要素 {}</translation>
    </message>
    <message>
        <source>Fewer than {}: no fix</source>
        <translation>少于 {} 个：无法定位</translation>
    </message>
    <message>
        <source>Field (dBµV/m)</source>
        <translation>场强 (dBµV/m)</translation>
    </message>
    <message>
        <source>Field at 1 km, from {:.10g} kW ERP</source>
        <translation>1 km 处的场强，ERP {:.10g} kW</translation>
    </message>
    <message>
        <source>Field at 1 km, from {:.10g} kW radiated</source>
        <translation>1 km 处的场强，辐射功率 {:.10g} kW</translation>
    </message>
    <message>
        <source>Field at the nominal range</source>
        <translation>标称作用距离处的场强</translation>
    </message>
    <message>
        <source>Field at the ship</source>
        <translation>船舶处的场强</translation>
    </message>
    <message>
        <source>Field at the ship (dBµV/m)</source>
        <translation>船舶处的场强 (dBµV/m)</translation>
    </message>
    <message>
        <source>Field of the ground conductivity, in mS/m</source>
        <translation>大地电导率字段（mS/m）</translation>
    </message>
    <message>
        <source>Field of {}</source>
        <translation>{} 的场强</translation>
    </message>
    <message>
        <source>Field strength</source>
        <translation>场强</translation>
    </message>
    <message>
        <source>Figure {}. {}</source>
        <translation>图 {}　{}</translation>
    </message>
    <message>
        <source>Finds the fewest reference stations whose corrections serve a target share of an area. With prices, it finds the cheapest.
Give the transmitting &lt;b&gt;stations&lt;/b&gt;, an LF or MF &lt;b&gt;system&lt;/b&gt;, the &lt;b&gt;service area&lt;/b&gt; and the accuracy that you need. Sites are picked from your &lt;b&gt;candidates&lt;/b&gt;, or else from the coast. Existing &lt;b&gt;reference stations&lt;/b&gt; stay, and count.
A reference station corrects only the transmitters that it hears. Sea that no reference station could serve is reported apart.
The result goes into &lt;b&gt;Map coverage&lt;/b&gt; as its reference stations; use the same settings there.</source>
        <translation>寻找最少的差分基准站，使其修正量让区域的达标率达到目标。给出造价时，寻找总造价最低的布局。
请提供发射信号的&lt;b&gt;岸台&lt;/b&gt;、低频或中频&lt;b&gt;系统&lt;/b&gt;、&lt;b&gt;服务区&lt;/b&gt;和所需精度。台址从您的&lt;b&gt;候选台址&lt;/b&gt;中选取，否则沿海岸选取。现有&lt;b&gt;差分基准站&lt;/b&gt;予以保留并计入。
差分基准站只修正它能接收到的发射台。任何差分基准站都无法使其达标的海域单独列出。
结果可作为差分基准站输入&lt;b&gt;绘制覆盖图&lt;/b&gt;；请在那里使用相同的设置。</translation>
    </message>
    <message>
        <source>Finds where new stations should go to serve an area.
Give the &lt;b&gt;service area&lt;/b&gt;, the &lt;b&gt;system&lt;/b&gt;, and either a &lt;b&gt;target&lt;/b&gt;, to find the fewest sites that serve that share, or the &lt;b&gt;number of new sites&lt;/b&gt;. With &lt;b&gt;costs&lt;/b&gt;, the cheapest layout that meets the target wins. With a &lt;b&gt;requirement&lt;/b&gt;, layouts are judged by the share that meets all of it. The first four &lt;b&gt;objectives&lt;/b&gt; are of geometry alone.
Sites are picked from your &lt;b&gt;candidates&lt;/b&gt;, or else from the coast, and with a &lt;b&gt;DEM&lt;/b&gt; from the high ground near it. Existing stations stay, and a new site takes their median power, mast and other values unless you give others.
The result goes straight into &lt;b&gt;Map coverage&lt;/b&gt;; use the same settings there. The report has a build list, and says what to do if a site falls through.</source>
        <translation>找出为服务某一区域应在何处新建岸台。
请给出&lt;b&gt;服务区&lt;/b&gt;、&lt;b&gt;系统&lt;/b&gt;，以及&lt;b&gt;目标&lt;/b&gt;（求达到该达标率的最少台址）或&lt;b&gt;新台址数量&lt;/b&gt;。给出&lt;b&gt;费用&lt;/b&gt;时，达到目标且费用最低的布局胜出。给出&lt;b&gt;要求&lt;/b&gt;时，按满足全部要求的比例评判布局。前四个&lt;b&gt;优化指标&lt;/b&gt;只考虑几何。
台址从您的&lt;b&gt;候选台址&lt;/b&gt;中选取，否则沿海岸选取；有 &lt;b&gt;DEM&lt;/b&gt; 时也从近岸高地选取。现有岸台保留；除非另行给出，新台址采用它们的功率、天线塔高度等数值的中位数。
结果可直接用于&lt;b&gt;绘制覆盖图&lt;/b&gt;，请使用相同的设置。报告含建设清单，并说明某个台址落空时该怎么办。</translation>
    </message>
    <message>
        <source>First Fresnel zone; the dotted line is 0.6 of it</source>
        <translation>第一菲涅耳区；点线为其 0.6 倍</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合值</translation>
    </message>
    <message>
        <source>Fitted exponent</source>
        <translation>拟合的损耗指数</translation>
    </message>
    <message>
        <source>Fix, m</source>
        <translation>定位（m）</translation>
    </message>
    <message>
        <source>Fixed σ</source>
        <translation>固定 σ</translation>
    </message>
    <message>
        <source>Fixes inside their circle on unseen parts (%)</source>
        <translation>留出段中位于预测圆内的定位点 (%)</translation>
    </message>
    <message>
        <source>Fixes inside their predicted R95 (%)</source>
        <translation>位于预测 R95 以内的定位点 (%)</translation>
    </message>
    <message>
        <source>Fixes matched by time</source>
        <translation>按时间匹配的定位点数</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>误差下限</translation>
    </message>
    <message>
        <source>Floor of the ranging error, 1σ</source>
        <translation>测距误差下限，1σ</translation>
    </message>
    <message>
        <source>Floor of σ (m)</source>
        <translation>σ 的下限 (m)</translation>
    </message>
    <message>
        <source>Folder of layouts</source>
        <translation>布局文件夹</translation>
    </message>
    <message>
        <source>For REFERENCE, use REFERENCE_CRS, or save it in UTF-8 with columns lat and lon.</source>
        <translation>对于 REFERENCE，请使用 REFERENCE_CRS，或将其另存为 UTF-8 编码并设 lat 和 lon 列。</translation>
    </message>
    <message>
        <source>For a ship at each distance</source>
        <translation>船舶位于各距离处时</translation>
    </message>
    <message>
        <source>For pulses: the group repetition interval, in tens of microseconds.</source>
        <translation>用于脉冲信号：脉冲组重复周期，以 10 微秒为单位。</translation>
    </message>
    <message>
        <source>For stations that are never off the air, set MTTR_H to 0 instead.</source>
        <translation>若岸台从不停播，请改将 MTTR_H 设为 0。</translation>
    </message>
    <message>
        <source>For the first page.</source>
        <translation>用于首页。</translation>
    </message>
    <message>
        <source>For wide band: 28.87 for a flat spectrum, and 22.73 for VDES.</source>
        <translation>用于宽带信号：平坦频谱为 28.87，VDES 为 22.73。</translation>
    </message>
    <message>
        <source>For {} % of the sea, the corrections from every candidate fall short. Give CANDIDATES that are nearer to it and hear the transmitters, such as islands or platforms.</source>
        <translation>对 {} % 的海域，所有候选台址的修正都不够。请在 CANDIDATES 中提供更靠近该海域且能接收发射台信号的台址，如岛屿或平台。</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Frequencies and rates are not assigned: that is a separate step.</source>
        <translation>未指配频率和重复周期：这是另外的一步工作。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Fresh water</source>
        <translation>淡水</translation>
    </message>
    <message>
        <source>From (km)</source>
        <translation>起 (km)</translation>
    </message>
    <message>
        <source>From 08:00 to 16:00, if no station ever failed</source>
        <translation>08:00 至 16:00，假定岸台从不故障</translation>
    </message>
    <message>
        <source>From each new site to every other station.</source>
        <translation>每个新台址与其他各岸台之间的距离。</translation>
    </message>
    <message>
        <source>From here on, the dossier is of the whole area, and “served” means served to {:g} m. These figures do not decide the verdict on any part.</source>
        <translation>以下各节针对整个区域，“达标”指达到 {:g} m。这些数字不决定任何分区的结论。</translation>
    </message>
    <message>
        <source>From pin</source>
        <translation>较固定布局</translation>
    </message>
    <message>
        <source>From true north.</source>
        <translation>自真北起算。</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Further</source>
        <translation>更远</translation>
    </message>
    <message>
        <source>Further loss of the power law</source>
        <translation>幂律的附加损耗</translation>
    </message>
    <message>
        <source>Further station layers</source>
        <translation>其他岸台图层</translation>
    </message>
    <message>
        <source>GDOP</source>
        <translation>GDOP</translation>
    </message>
    <message>
        <source>GDOP above {:g}</source>
        <translation>GDOP 大于 {:g}</translation>
    </message>
    <message>
        <source>GDOP against angle</source>
        <translation>GDOP 随夹角的变化</translation>
    </message>
    <message>
        <source>GDOP against angle, for several baselines</source>
        <translation>不同基线长度时 GDOP 随夹角的变化</translation>
    </message>
    <message>
        <source>GDOP against baseline</source>
        <translation>GDOP 随基线长度的变化</translation>
    </message>
    <message>
        <source>GDOP against station count</source>
        <translation>GDOP 随岸台数量的变化</translation>
    </message>
    <message>
        <source>GDOP along the circle at the ship's distance</source>
        <translation>GDOP 沿船舶所在距离圆的变化</translation>
    </message>
    <message>
        <source>GDOP at that angle</source>
        <translation>该夹角下的 GDOP</translation>
    </message>
    <message>
        <source>GDOP at the angle used</source>
        <translation>所用夹角下的 GDOP</translation>
    </message>
    <message>
        <source>GDOP at the best angle</source>
        <translation>最佳夹角下的 GDOP</translation>
    </message>
    <message>
        <source>GDOP bands</source>
        <translation>GDOP 分级</translation>
    </message>
    <message>
        <source>GDOP gained against near-far area lost</source>
        <translation>GDOP 的改善与远近效应区的增大</translation>
    </message>
    <message>
        <source>GDOP is {:g} or less on {} % of the area. Its median is {}, and its 95th percentile is {}.</source>
        <translation>GDOP 不大于 {:g} 的区域占 {} %。其中位数为 {}，第 95 百分位数为 {}。</translation>
    </message>
    <message>
        <source>GDOP limit</source>
        <translation>GDOP 限值</translation>
    </message>
    <message>
        <source>GDOP of all the stations that are heard, even where they are drowned.</source>
        <translation>所有可接收岸台的几何精度因子 (GDOP)，被压制的也计入。</translation>
    </message>
    <message>
        <source>GDOP of the stations that are heard and not drowned.</source>
        <translation>可接收且未被压制的岸台的几何精度因子 (GDOP)。</translation>
    </message>
    <message>
        <source>GDOP or any other raster of this plugin, in its present style.</source>
        <translation>GDOP 或本插件的其他任何栅格，采用其当前样式。</translation>
    </message>
    <message>
        <source>GDOP with one station off</source>
        <translation>一个岸台停播时的 GDOP</translation>
    </message>
    <message>
        <source>GDOP without the clock's part.</source>
        <translation>不含钟差分量的 GDOP。</translation>
    </message>
    <message>
        <source>GDOP, geometry alone</source>
        <translation>GDOP，仅按几何</translation>
    </message>
    <message>
        <source>GRI, written as in 7430</source>
        <translation>重复周期 GRI（如 7430）</translation>
    </message>
    <message>
        <source>GROUND_RASTER '{}' cannot be read ({}). Check that its files are all there and whole.</source>
        <translation>无法读取 GROUND_RASTER“{}”（{}）。请检查其文件是否齐全、完整。</translation>
    </message>
    <message>
        <source>GROUND_RASTER '{}' cannot give conductivities: {}. Give one georeferenced raster file whose values are in mS/m.</source>
        <translation>GROUND_RASTER“{}”无法提供电导率：{}。请给出一个已地理配准、数值单位为 mS/m 的栅格文件。</translation>
    </message>
    <message>
        <source>GROUND_RASTER is used only for the land that GROUND leaves out.</source>
        <translation>GROUND_RASTER 仅用于 GROUND 未覆盖的陆地。</translation>
    </message>
    <message>
        <source>Gain (points)</source>
        <translation>提高（百分点）</translation>
    </message>
    <message>
        <source>Gain from blanking lightning</source>
        <translation>雷电消隐增益</translation>
    </message>
    <message>
        <source>Gain of the ship's antenna</source>
        <translation>船载天线增益</translation>
    </message>
    <message>
        <source>Gaps are where there is no fix.</source>
        <translation>曲线中断处表示无法定位。</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>几何条件</translation>
    </message>
    <message>
        <source>Geometry alone</source>
        <translation>仅按几何</translation>
    </message>
    <message>
        <source>Give it in your own currency. A candidate's column 'cost' beats it. With a target, the cheapest layout that meets the target wins.</source>
        <translation>请使用您自己的货币单位。候选台址的 'cost' 列优先。设有目标时，选取达到目标的造价最低的布局。</translation>
    </message>
    <message>
        <source>Give the station's name if the log does not.</source>
        <translation>如果记录文件未注明岸台，请给出岸台名称。</translation>
    </message>
    <message>
        <source>Give the stations that INPUT was made from, or make INPUT again.</source>
        <translation>请提供生成 INPUT 时所用的岸台，或重新生成 INPUT。</translation>
    </message>
    <message>
        <source>Give two logs of the same trial.</source>
        <translation>请提供同一次海试的两个记录文件。</translation>
    </message>
    <message>
        <source>Go back to the pinned layout</source>
        <translation>恢复到已固定的布局</translation>
    </message>
    <message>
        <source>Go back to the pinned layout.</source>
        <translation>恢复到已固定的布局。</translation>
    </message>
    <message>
        <source>Graticule</source>
        <translation>经纬网</translation>
    </message>
    <message>
        <source>Greatest range</source>
        <translation>最大作用距离</translation>
    </message>
    <message>
        <source>Grey dashed lines are the limits, and what is not served is shaded. The parts of the error add by their squares.</source>
        <translation>灰色虚线为限值，未达标部分以阴影表示。误差各分量按平方和合成。</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>格网</translation>
    </message>
    <message>
        <source>Grid: {:,} × {:,} cells of {:g} m.</source>
        <translation>格网：{:,} × {:,} 个像元，边长 {:g} m。</translation>
    </message>
    <message>
        <source>Grid: {:,} × {:,} cells of {:g}° × {:g}°.</source>
        <translation>格网：{:,} × {:,} 个像元，每个 {:g}° × {:g}°。</translation>
    </message>
    <message>
        <source>Ground '{0}' has a table of colours, so its values may be the numbers of classes. They are read as mS/m.</source>
        <translation>地面图层“{0}”带有颜色表，其值可能是类别编号。这些值按 mS/m 读取。</translation>
    </message>
    <message>
        <source>Ground '{0}' has overlapping polygons with different values on {1:.1f} % of the land on the paths. The smallest polygon is used there.</source>
        <translation>地面图层“{0}”在路径上 {1:.1f} % 的陆地处有值不同的重叠多边形。该处采用最小的多边形。</translation>
    </message>
    <message>
        <source>Ground '{0}' has sea water (1000 mS/m or more) on {1:.1f} % of the land on the paths. The coastline decides what is sea, so that land counts as not covered.</source>
        <translation>地面图层“{0}”在路径上 {1:.1f} % 的陆地处为海水（1000 mS/m 或以上）。海陆由海岸线决定，因此这些陆地按未覆盖处理。</translation>
    </message>
    <message>
        <source>Ground '{0}' has several bands, and only the first is used.</source>
        <translation>地面图层“{0}”有多个波段，仅使用第一个。</translation>
    </message>
    <message>
        <source>Ground '{0}' has the unit '{1}', but its values are read as mS/m.</source>
        <translation>地面图层“{0}”的单位是“{1}”，但其值按 mS/m 读取。</translation>
    </message>
    <message>
        <source>Ground '{0}' has values outside {2:g} to {3:g} mS/m on {1:.1f} % of the land on the paths. The tables of land end there, so the nearer of these two values is used.</source>
        <translation>地面图层“{0}”在路径上 {1:.1f} % 的陆地处的值超出 {2:g} 至 {3:g} mS/m。陆地数据表仅限此范围，因此取两端中较近的值。</translation>
    </message>
    <message>
        <source>Ground '{}' covers all the land on the paths.</source>
        <translation>地面图层“{}”覆盖路径上的全部陆地。</translation>
    </message>
    <message>
        <source>Ground '{}' covers none of the land on the paths, so all of it is taken as LAND_TYPE: {}. Check the layer's position, its CRS and its values.</source>
        <translation>地面图层“{}”未覆盖路径上的任何陆地，因此全部按 LAND_TYPE 处理：{}。请检查图层的位置、CRS 和数值。</translation>
    </message>
    <message>
        <source>Ground '{}' covers {:.1f} % of the land on the paths. The rest has no value there, and is taken as LAND_TYPE: {}.</source>
        <translation>地面图层“{}”覆盖路径上 {:.1f} % 的陆地。其余陆地在图层中没有值，按 LAND_TYPE 处理：{}。</translation>
    </message>
    <message>
        <source>Ground '{}' has a polygon that reaches off the Earth. Check it and the CRS.</source>
        <translation>地面图层“{}”有多边形超出地球范围。请检查该多边形和 CRS。</translation>
    </message>
    <message>
        <source>Ground '{}' has values that look like S/m, but they are read as mS/m. Most are {:g} or less, and only ice conducts so poorly. If they are in S/m, multiply them by 1000.</source>
        <translation>地面图层“{}”的值看起来是 S/m，但按 mS/m 读取。多数值不大于 {:g}，只有冰的电导率才这么低。若单位是 S/m，请将其乘以 1000。</translation>
    </message>
    <message>
        <source>Ground (m)</source>
        <translation>地面高程 (m)</translation>
    </message>
    <message>
        <source>Ground above the sea</source>
        <translation>地面海拔高度</translation>
    </message>
    <message>
        <source>Ground at the station</source>
        <translation>岸台处的地面</translation>
    </message>
    <message>
        <source>Ground conductivity (polygons)</source>
        <translation>大地电导率（多边形）</translation>
    </message>
    <message>
        <source>Ground conductivity (raster)</source>
        <translation>大地电导率（栅格）</translation>
    </message>
    <message>
        <source>Ground polygons</source>
        <translation>地面多边形</translation>
    </message>
    <message>
        <source>Ground raster</source>
        <translation>地面栅格</translation>
    </message>
    <message>
        <source>Ground wave at {:g} kHz; {}; {}</source>
        <translation>地波，{:g} kHz；{}；{}</translation>
    </message>
    <message>
        <source>Ground wave suits Loran and MF R-Mode; diffraction suits VHF and above.</source>
        <translation>地波适用于罗兰和中频 R-Mode；绕射适用于甚高频及以上。</translation>
    </message>
    <message>
        <source>Ground wave: land</source>
        <translation>地波：陆地</translation>
    </message>
    <message>
        <source>Ground wave: water</source>
        <translation>地波：水面</translation>
    </message>
    <message>
        <source>Growth of the error away from a reference station</source>
        <translation>误差随与基准站距离的增长率</translation>
    </message>
    <message>
        <source>Guessed values</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>HDOP</source>
        <translation>HDOP</translation>
    </message>
    <message>
        <source>HTML files (*.html)</source>
        <translation>HTML 文件 (*.html)</translation>
    </message>
    <message>
        <source>Hatched: near-far</source>
        <translation>阴影线：远近效应区</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>可接收</translation>
    </message>
    <message>
        <source>Heard nowhere in the area, and so given no sheet: {}.</source>
        <translation>以下岸台在服务区内处处不可接收，故未附资料页：{}。</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>高度 (m)</translation>
    </message>
    <message>
        <source>Heights above the sea</source>
        <translation>海拔高度</translation>
    </message>
    <message>
        <source>Heights in metres, in any CRS. For VHF and above; without it the Earth is smooth.</source>
        <translation>以米为单位的高程，CRS 不限。用于甚高频及以上；不提供则按光滑地球计算。</translation>
    </message>
    <message>
        <source>Held-out error (m)</source>
        <translation>留出误差 (m)</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>此处</translation>
    </message>
    <message>
        <source>Highest ground on the path</source>
        <translation>路径上的最高地面</translation>
    </message>
    <message>
        <source>Hills. One kind of ground stands for all the land, unless a layer of ground conductivity is given. Such a layer covers all the land on the paths, unless a warning gives a smaller share.</source>
        <translation>山地。除非给出大地电导率图层，否则全部陆地按同一种地面处理。若没有警告给出较小的比例，该图层即覆盖路径上的全部陆地。</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Horizontal protection level</source>
        <translation>水平保护级</translation>
    </message>
    <message>
        <source>Horizontal protection level ({})</source>
        <translation>水平保护级（{}）</translation>
    </message>
    <message>
        <source>Hours a year</source>
        <translation>每年小时数</translation>
    </message>
    <message>
        <source>Hours from {} UTC</source>
        <translation>自 {} UTC 起的小时数</translation>
    </message>
    <message>
        <source>How a range's error follows from the signal-to-noise ratio, if it does.</source>
        <translation>测距误差是否以及如何由信噪比决定。</translation>
    </message>
    <message>
        <source>How many are used.</source>
        <translation>所用岸台的数量。</translation>
    </message>
    <message>
        <source>How many to space along the coast.</source>
        <translation>沿海岸均匀布设的数量。</translation>
    </message>
    <message>
        <source>IALA R-129 coastal</source>
        <translation>IALA R-129 沿海</translation>
    </message>
    <message>
        <source>IALA R-129 ocean</source>
        <translation>IALA R-129 远洋</translation>
    </message>
    <message>
        <source>IALA R-129 port approach</source>
        <translation>IALA R-129 进港</translation>
    </message>
    <message>
        <source>IMO A.1046(27) coastal and harbour</source>
        <translation>IMO A.1046(27) 沿海与港口</translation>
    </message>
    <message>
        <source>IMO A.1046(27) ocean</source>
        <translation>IMO A.1046(27) 远洋</translation>
    </message>
    <message>
        <source>INPUT ('{}') is not a raster of ShoreFix. Give one made by 'Map coverage', 'Map station outages', 'Map signal strength' or 'Assess against a requirement'.</source>
        <translation>INPUT（“{}”）不是 ShoreFix 的栅格。请提供由“绘制覆盖图”“绘制岸台停播影响图”“绘制信号强度图”或“按要求评估”生成的栅格。</translation>
    </message>
    <message>
        <source>INPUT cannot be read: {}. Check the path, and that the file is whole.</source>
        <translation>无法读取 INPUT：{}。请检查路径以及文件是否完整。</translation>
    </message>
    <message>
        <source>INPUT cannot be read: {}. Make the raster again.</source>
        <translation>无法读取 INPUT：{}。请重新生成该栅格。</translation>
    </message>
    <message>
        <source>INPUT declares XML entities, which are not read. Remove them.</source>
        <translation>INPUT 声明了 XML 实体，不予读取。请删除它们。</translation>
    </message>
    <message>
        <source>INPUT declares XML entities, which are not read. Save it as CSV.</source>
        <translation>INPUT 声明了 XML 实体，不予读取。请另存为 CSV。</translation>
    </message>
    <message>
        <source>INPUT does not say its encoding; {} is assumed. If names look wrong, set ENCODING.</source>
        <translation>INPUT 未注明编码，现假定为 {}。若名称显示有误，请设置 ENCODING。</translation>
    </message>
    <message>
        <source>INPUT has Loran positions (RMA) among other fixes, and only the others are used. To check the Loran receiver, save its RMA sentences with ZDA in a separate file.</source>
        <translation>INPUT 中既有罗兰位置（RMA）也有其他定位，仅使用其他定位。要检查罗兰接收机，请将其 RMA 语句连同 ZDA 另存为单独的文件。</translation>
    </message>
    <message>
        <source>INPUT has a header, but no rows below it.</source>
        <translation>INPUT 有表头，但其下没有数据行。</translation>
    </message>
    <message>
        <source>INPUT has been warped. Give the raster as ShoreFix made it, or set TARGET_CRS.</source>
        <translation>INPUT 已被重投影。请提供 ShoreFix 生成的原始栅格，或设置 TARGET_CRS。</translation>
    </message>
    <message>
        <source>INPUT has different delays under {}. Keep only the column to use.</source>
        <translation>INPUT 的 {} 列中时延不一致。请只保留要用的一列。</translation>
    </message>
    <message>
        <source>INPUT has more than 1,000 fields, so it is not a list.</source>
        <translation>INPUT 的字段超过 1,000 个，不是列表。</translation>
    </message>
    <message>
        <source>INPUT has more than one position in each row. {} are used as the vessel's, and not {}. To choose, set LATITUDE_COLUMN and LONGITUDE_COLUMN.</source>
        <translation>INPUT 的每行有多个位置。以 {} 作为船位，未使用 {}。如需选择，请设置 LATITUDE_COLUMN 和 LONGITUDE_COLUMN。</translation>
    </message>
    <message>
        <source>INPUT has more than {:,} records, the limit. Split it.</source>
        <translation>INPUT 的记录数超过上限 {:,}。请拆分。</translation>
    </message>
    <message>
        <source>INPUT has more than {:,} rows, the limit. Split it.</source>
        <translation>INPUT 的行数超过上限 {:,}。请拆分。</translation>
    </message>
    <message>
        <source>INPUT has no column of delays. Head it asf_m or asf_us. The other columns are: {}.</source>
        <translation>INPUT 没有时延列。请将其命名为 asf_m 或 asf_us。其他列为：{}。</translation>
    </message>
    <message>
        <source>INPUT has no delay that can be read. Write each as a number, as in 312.5.</source>
        <translation>INPUT 没有可读取的时延。请写成数字，如 312.5。</translation>
    </message>
    <message>
        <source>INPUT has no record with a position. Check that it is the right file.</source>
        <translation>INPUT 中没有带位置的记录。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>INPUT has no row with a position.</source>
        <translation>INPUT 中没有带位置的行。</translation>
    </message>
    <message>
        <source>INPUT has no stations with a position.</source>
        <translation>INPUT 中没有带位置的岸台。</translation>
    </message>
    <message>
        <source>INPUT has positions from several sources. Only '{}' is used, and not {}.</source>
        <translation>INPUT 含有多个来源的位置。仅使用“{}”，未使用 {}。</translation>
    </message>
    <message>
        <source>INPUT has several columns for one coordinate: {}.</source>
        <translation>INPUT 中同一坐标有多个列：{}。</translation>
    </message>
    <message>
        <source>INPUT has the delay '{}': {}.</source>
        <translation>INPUT 中有时延“{}”：{}。</translation>
    </message>
    <message>
        <source>INPUT has the level '{}': {}.</source>
        <translation>INPUT 中有电平“{}”：{}。</translation>
    </message>
    <message>
        <source>INPUT has {:,} measured delays.</source>
        <translation>INPUT 有 {:,} 个实测时延。</translation>
    </message>
    <message>
        <source>INPUT has {:,} records, {}.</source>
        <translation>INPUT 有 {:,} 条记录，{}。</translation>
    </message>
    <message>
        <source>INPUT has {} tracks, which are read as one.</source>
        <translation>INPUT 有 {} 条航迹，已合并为一条读取。</translation>
    </message>
    <message>
        <source>INPUT holds raw NMEA 2000 frames, which are not read. Convert it to NMEA 0183, Signal K, GPX or CSV, with the gateway's own software or with canboat.</source>
        <translation>INPUT 含有原始 NMEA 2000 帧，无法读取。请用网关自带的软件或 canboat 将其转换为 NMEA 0183、Signal K、GPX 或 CSV。</translation>
    </message>
    <message>
        <source>INPUT holds {:,.0f} MB, and the limit is {:,.0f} MB. Save the rows that you need in a file of their own.</source>
        <translation>INPUT 有 {:,.0f} MB，上限为 {:,.0f} MB。请将所需的行另存为单独的文件。</translation>
    </message>
    <message>
        <source>INPUT is GeoJSON, which needs no import: open it as a layer, and give it as such.</source>
        <translation>INPUT 是 GeoJSON，无需导入：请将它作为图层打开并直接使用。</translation>
    </message>
    <message>
        <source>INPUT is a table, so all the waypoints in its file are joined in the order of the rows. A leg is a great circle unless it is marked RL.</source>
        <translation>INPUT 是表格，因此其文件中的全部航路点按行序连接。未标为 RL 的航段按大圆处理。</translation>
    </message>
    <message>
        <source>INPUT is a {} file, which is not read here. Save it as CSV or XLSX; a point layer needs no import, and can be given as STATIONS.</source>
        <translation>INPUT 是 {} 文件，此处无法读取。请另存为 CSV 或 XLSX；点图层无需导入，可直接用作 STATIONS。</translation>
    </message>
    <message>
        <source>INPUT is ambiguous: in '{:.10g}, {:.10g}', either value could be the {}. Say which comes first with AXIS_ORDER, or name LATITUDE_COLUMN and LONGITUDE_COLUMN.</source>
        <translation>INPUT 有歧义：“{:.10g}, {:.10g}”中的两个值都可能是{}。请用 AXIS_ORDER 指明先后，或指定 LATITUDE_COLUMN 和 LONGITUDE_COLUMN。</translation>
    </message>
    <message>
        <source>INPUT is an RTKLIB solution that is given as baselines, or in the Tokyo datum. Write it again as latitude and longitude in WGS 84.</source>
        <translation>INPUT 是以基线或东京基准给出的 RTKLIB 解算结果。请按 WGS 84 经纬度重新输出。</translation>
    </message>
    <message>
        <source>INPUT is cut short. The track points before the cut are used.</source>
        <translation>INPUT 被截断。已使用截断处之前的航迹点。</translation>
    </message>
    <message>
        <source>INPUT is empty. Give an NMEA, AIS or GPX log, or a table.</source>
        <translation>INPUT 为空。请提供 NMEA、AIS 或 GPX 记录文件，或表格。</translation>
    </message>
    <message>
        <source>INPUT is empty: it has no stations.</source>
        <translation>INPUT 为空：没有岸台。</translation>
    </message>
    <message>
        <source>INPUT is nested too deeply to be a list. Save it as CSV.</source>
        <translation>INPUT 嵌套过深，不是列表。请另存为 CSV。</translation>
    </message>
    <message>
        <source>INPUT is not a table of delays. Give a table with a position, 'station', and 'asf_m' or 'asf_us'.</source>
        <translation>INPUT 不是时延表。请提供含位置、'station' 以及 'asf_m' 或 'asf_us' 的表格。</translation>
    </message>
    <message>
        <source>INPUT is not text in {} from line {} on. Name its ENCODING, or save it as CSV in UTF-8.</source>
        <translation>INPUT 从第 {1} 行起不是 {0} 编码的文本。请指定其 ENCODING，或另存为 UTF-8 编码的 CSV。</translation>
    </message>
    <message>
        <source>INPUT names the datum '{}', which is not known here. Set CRS to the one that it means.</source>
        <translation>INPUT 注明的大地基准“{}”无法识别。请将 CRS 设为它所指的坐标系。</translation>
    </message>
    <message>
        <source>INPUT names the datum {} in DTM, but its positions are taken as WGS 84.</source>
        <translation>INPUT 在 DTM 中注明了大地基准 {}，但其位置按 WGS 84 处理。</translation>
    </message>
    <message>
        <source>INPUT names the datum {}, but CRS is {}. Choose a CRS on that datum.</source>
        <translation>INPUT 注明的大地基准为 {}，但 CRS 为 {}。请选择基于该基准的 CRS。</translation>
    </message>
    <message>
        <source>INPUT names {}, which is used in place of CRS.</source>
        <translation>INPUT 注明了 {}，已用它代替 CRS。</translation>
    </message>
    <message>
        <source>INPUT reaches latitude {:.1f}°, and this format is in Mercator, which ends at 85°. Export as .tif, .kmz or .gpx, or map a smaller EXTENT.</source>
        <translation>INPUT 达到纬度 {:.1f}°，而此格式采用墨卡托投影，只到 85°。请导出为 .tif、.kmz 或 .gpx，或用更小的 EXTENT 制图。</translation>
    </message>
    <message>
        <source>INPUT was made by a newer ShoreFix. Update the plugin.</source>
        <translation>INPUT 由更新版本的 ShoreFix 生成。请更新插件。</translation>
    </message>
    <message>
        <source>INPUT was made with stations that STATIONS lacks, or has elsewhere: {}.</source>
        <translation>生成 INPUT 所用的这些岸台不在 STATIONS 中，或位置不同：{}。</translation>
    </message>
    <message>
        <source>INPUT was made with the coastline '{}', which cannot be found, so the default one is drawn. Give it as COASTLINE.</source>
        <translation>找不到生成 INPUT 所用的海岸线“{}”，因此绘制的是默认海岸线。请将其指定为 COASTLINE。</translation>
    </message>
    <message>
        <source>INPUT was made without these STATIONS, or with them elsewhere: {}.</source>
        <translation>生成 INPUT 时没有 STATIONS 中的这些岸台，或其位置不同：{}。</translation>
    </message>
    <message>
        <source>INPUT, line {}: '{}' is not in decimal degrees. Correct it.</source>
        <translation>INPUT 第 {} 行：“{}”不是十进制度。请更正。</translation>
    </message>
    <message>
        <source>INPUT, line {}: a position is not in decimal degrees. Correct it.</source>
        <translation>INPUT 第 {} 行：有位置不是十进制度。请更正。</translation>
    </message>
    <message>
        <source>INPUT, line {}: it is not valid GPX ({}). Correct it.</source>
        <translation>INPUT 第 {} 行：不是有效的 GPX（{}）。请更正。</translation>
    </message>
    <message>
        <source>INPUT, line {}: it is not valid {} ({}). Correct it.</source>
        <translation>INPUT 第 {} 行：不是有效的 {}（{}）。请更正。</translation>
    </message>
    <message>
        <source>INPUT, row {}: a quotation mark is not closed, or text follows it.</source>
        <translation>INPUT 第 {} 行：引号未闭合，或引号之后还有文字。</translation>
    </message>
    <message>
        <source>Ice at -1 °C</source>
        <translation>-1 °C 的冰</translation>
    </message>
    <message>
        <source>Ice at -10 °C</source>
        <translation>-10 °C 的冰</translation>
    </message>
    <message>
        <source>If a site falls through</source>
        <translation>若某台址落空</translation>
    </message>
    <message>
        <source>If a station fails</source>
        <translation>岸台停播的影响</translation>
    </message>
    <message>
        <source>If it is given, it replaces both lightning and man-made noise.</source>
        <translation>若给出，则取代雷电噪声和人为噪声。</translation>
    </message>
    <message>
        <source>If the log does not name its time zone, enter 2 for UTC+2, or 0.005 for GPS time.</source>
        <translation>如果记录文件未注明时区，UTC+2 请输入 2，GPS 时请输入 0.005。</translation>
    </message>
    <message>
        <source>If the service area is lines or a route file, the sea within half this width of the lines is to be served. Leave it empty for polygons.</source>
        <translation>如果服务区是线或航线文件，则距线不超过此宽度一半的海域为服务范围。服务区为面时请留空。</translation>
    </message>
    <message>
        <source>Import a station list</source>
        <translation>导入岸台列表</translation>
    </message>
    <message>
        <source>In '{}' infinite values of {} are left empty. A GeoPackage keeps them.</source>
        <translation>在“{}”中，{} 的无穷大值被留空。GeoPackage 可保留这些值。</translation>
    </message>
    <message>
        <source>In '{}' long texts of {} are cut to 254 bytes. A GeoPackage keeps them.</source>
        <translation>在“{}”中，{} 的长文本被截为 254 字节。GeoPackage 可保留全文。</translation>
    </message>
    <message>
        <source>In '{}' the column '{}' is named '{}', as the format needs its name.</source>
        <translation>在“{}”中，列“{}”已改名为“{}”，因为该格式要占用原名。</translation>
    </message>
    <message>
        <source>In '{}' the names of {} are cut to ten letters. A GeoPackage keeps them.</source>
        <translation>在“{}”中，{} 的名称被截为十个字符。GeoPackage 可保留全名。</translation>
    </message>
    <message>
        <source>In INPUT the vessels transmit and the station receives. Give the station their power, and SHIP_HEIGHT_M their height: any difference goes into its offset.</source>
        <translation>在 INPUT 中是船舶发射、岸台接收。请将岸台的功率设为船舶的功率，将 SHIP_HEIGHT_M 设为船舶的天线高度：任何差异都会计入岸台的修正量。</translation>
    </message>
    <message>
        <source>In QGIS choose Settings &gt; User Profiles &gt; Open Active Profile Folder. Open a Terminal in that folder, run '{1}', and restart QGIS.</source>
        <translation>请在 QGIS 中选择“设置 &gt; 用户配置 &gt; 打开当前配置文件夹”，在该文件夹中打开终端并运行“{1}”，然后重启 QGIS。</translation>
    </message>
    <message>
        <source>In a near-far zone</source>
        <translation>处于远近效应区</translation>
    </message>
    <message>
        <source>In a zone, a loud station drowns a far one. These areas are from the zones' outlines, so they differ a little from those counted in cells.</source>
        <translation>在远近效应区内，近处岸台的强信号会压制远处的岸台。这些面积按各区的轮廓计算，与按像元统计的略有不同。</translation>
    </message>
    <message>
        <source>In column {} of INPUT, O could be west (ouest, oeste) or east (Ost). Write W or E in the heading.</source>
        <translation>在 INPUT 的 {} 列中，O 既可能是西（ouest、oeste），也可能是东（Ost）。请在列名中写 W 或 E。</translation>
    </message>
    <message>
        <source>In dB above thermal noise, with the man-made floor.</source>
        <translation>以高出热噪声的 dB 数表示，含人为噪声下限。</translation>
    </message>
    <message>
        <source>In free space</source>
        <translation>自由空间中</translation>
    </message>
    <message>
        <source>In line with</source>
        <translation>共线的岸台</translation>
    </message>
    <message>
        <source>In log, a station cannot be its own master.</source>
        <translation>在 log 中，岸台不能以自身为主台。</translation>
    </message>
    <message>
        <source>In near-far zones (%)</source>
        <translation>远近效应区占比 (%)</translation>
    </message>
    <message>
        <source>In one MF R-Mode trial at sea, R95 was {rostock_day_measured_m:g} m by day and {rostock_night_measured_m:g} m by night, where ShoreFix predicts {rostock_day_predicted_m:g} m and {rostock_night_predicted_m:g} m. That is not an independent test, because two of the system's values rest on the same test bed.</source>
        <translation>在一次中频 R-Mode 海试中，R95 白天为 {rostock_day_measured_m:g} m，夜间为 {rostock_night_measured_m:g} m，ShoreFix 的预测分别为 {rostock_day_predicted_m:g} m 和 {rostock_night_predicted_m:g} m。这不是独立的检验，因为该系统有两个取值来自同一试验网。</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>参与拟合</translation>
    </message>
    <message>
        <source>In the served part, half the twins are within {} km, and one in twenty within {} km.</source>
        <translation>在达标部分，一半的镜像解在 {} km 以内，二十分之一在 {} km 以内。</translation>
    </message>
    <message>
        <source>In the worst single outage: {}.</source>
        <translation>最不利的单台停播时：{}。</translation>
    </message>
    <message>
        <source>In {}, the longitudes are read as packed like the latitudes, without zeros.</source>
        <translation>在 {} 中，经度与纬度一样按度分秒连写读取，不带前导零。</translation>
    </message>
    <message>
        <source>In {}, these words are not understood, and change nothing: {}.</source>
        <translation>{} 中的这些词无法识别，不起作用：{}。</translation>
    </message>
    <message>
        <source>Inside their predicted circle (%); 95 is expected</source>
        <translation>位于预测圆内 (%)；期望值为 95</translation>
    </message>
    <message>
        <source>Integration time</source>
        <translation>积分时间</translation>
    </message>
    <message>
        <source>Integrity</source>
        <translation>完好性</translation>
    </message>
    <message>
        <source>Integrity risk in 3 hours</source>
        <translation>3 小时内的完好性风险</translation>
    </message>
    <message>
        <source>Interference, including that between Loran rates, and a receiver that locks to a wrong cycle. Sea with a twin fix still counts as served.</source>
        <translation>干扰（包括罗兰台链之间的交叉干扰），以及接收机锁定到错误的周期。存在镜像解的海域仍计为达标。</translation>
    </message>
    <message>
        <source>Interval of continuity</source>
        <translation>连续性时段</translation>
    </message>
    <message>
        <source>It cannot be opened as a layer.</source>
        <translation>无法将它作为图层打开。</translation>
    </message>
    <message>
        <source>It depends on the monitors and on the data link, and is not predicted.</source>
        <translation>它取决于监测站和数据链路，不作预测。</translation>
    </message>
    <message>
        <source>It is all on land.</source>
        <translation>全部位于陆上。</translation>
    </message>
    <message>
        <source>It is also {:.1f} dB too weak.</source>
        <translation>此外，其信号还差 {:.1f} dB。</translation>
    </message>
    <message>
        <source>It is left out; at night it disturbs LF and MF.</source>
        <translation>未计入；夜间天波会干扰低频和中频信号。</translation>
    </message>
    <message>
        <source>It is not clear which columns of INPUT hold the position.</source>
        <translation>无法判断 INPUT 的哪些列是位置。</translation>
    </message>
    <message>
        <source>It is not enough alone.</source>
        <translation>仅靠该改动还不够。</translation>
    </message>
    <message>
        <source>It is not used.</source>
        <translation>该值未被使用。</translation>
    </message>
    <message>
        <source>It is shown where it is too weak to use, too.</source>
        <translation>信号弱到不可用之处也予以显示。</translation>
    </message>
    <message>
        <source>It is turned into steps in degrees. Left empty or 0: about 200 cells across.</source>
        <translation>将换算为以度计的步长。留空或 0：横跨约 200 个像元。</translation>
    </message>
    <message>
        <source>It meets the requirement.</source>
        <translation>该改动可满足要求。</translation>
    </message>
    <message>
        <source>It must be heard both by night and by day.</source>
        <translation>须在夜间和白天均可接收。</translation>
    </message>
    <message>
        <source>It needs a log.</source>
        <translation>需要记录文件。</translation>
    </message>
    <message>
        <source>It supplies every limit that is left empty, and a criterion for which it has no limit is not assessed. Custom asks only for an accuracy of 100 m.</source>
        <translation>留空的限值均取自该要求；该要求未规定限值的指标不予评估。“自定义”仅要求 100 m 的精度。</translation>
    </message>
    <message>
        <source>It supplies every radio setting that is left empty among the advanced ones. Custom has every station heard everywhere, with a ranging error of 10 m.</source>
        <translation>高级参数中留空的无线电设置均由系统提供。“自定义”假定各岸台处处可接收，测距误差为 10 m。</translation>
    </message>
    <message>
        <source>It takes a better signal or receiver, with a RANGE_SIGMA_M below {:g} m.</source>
        <translation>需要更好的信号或接收机，使 RANGE_SIGMA_M 低于 {:g} m。</translation>
    </message>
    <message>
        <source>It takes a better signal, better timing or a better receiver.</source>
        <translation>需要更好的信号、授时或接收机。</translation>
    </message>
    <message>
        <source>It takes a higher NEAR_FAR_DB, or sites further from that sea.</source>
        <translation>需要更高的 NEAR_FAR_DB，或离该海域更远的台址。</translation>
    </message>
    <message>
        <source>It takes better corrections, or paths that cross less land.</source>
        <translation>需要更好的修正，或经过陆地更少的路径。</translation>
    </message>
    <message>
        <source>It takes higher masts, or sites that see this sea.</source>
        <translation>需要更高的天线塔，或能通视该海域的台址。</translation>
    </message>
    <message>
        <source>It takes more power, nearer stations or a longer integration time.</source>
        <translation>需要更大的功率、更近的岸台或更长的积分时间。</translation>
    </message>
    <message>
        <source>It takes more stations in reach, a longer MTBF_H or a shorter MTTR_H.</source>
        <translation>需要作用距离内有更多岸台、更长的 MTBF_H 或更短的 MTTR_H。</translation>
    </message>
    <message>
        <source>It takes more stations in reach, better ranges or a higher ALERT_LIMIT_M.</source>
        <translation>需要作用距离内有更多岸台、更好的测距或更高的 ALERT_LIMIT_M。</translation>
    </message>
    <message>
        <source>It takes more stations in reach, or a longer MTBF_H.</source>
        <translation>需要作用距离内有更多岸台，或更长的 MTBF_H。</translation>
    </message>
    <message>
        <source>It takes nearer stations; more power does not help.</source>
        <translation>需要更近的岸台；增大功率无济于事。</translation>
    </message>
    <message>
        <source>It takes sites on other sides of that sea, or a higher GDOP_LIMIT.</source>
        <translation>需要位于该海域其他方向的台址，或更高的 GDOP_LIMIT。</translation>
    </message>
    <message>
        <source>It takes stations that reach further, or candidates nearer that sea.</source>
        <translation>需要作用距离更远的岸台，或更靠近该海域的候选台址。</translation>
    </message>
    <message>
        <source>Its ending picks the format.</source>
        <translation>格式由扩展名决定。</translation>
    </message>
    <message>
        <source>Its ending picks the format. An .odt file can be edited.</source>
        <translation>扩展名决定格式。.odt 文件可以编辑。</translation>
    </message>
    <message>
        <source>Its heading, or its number from 1.</source>
        <translation>列名，或从 1 起的列号。</translation>
    </message>
    <message>
        <source>Its layers are saved beside the sheet, and added to the project.</source>
        <translation>其图层保存在图幅文件旁，并添加到工程中。</translation>
    </message>
    <message>
        <source>Its number; 0 is no fix even with all, and -1 is any of several.</source>
        <translation>岸台的编号；0 为全部发播也无法定位，-1 为多个岸台中的任一个。</translation>
    </message>
    <message>
        <source>Its number; 0 where none is usable.</source>
        <translation>岸台的编号；没有可用岸台之处为 0。</translation>
    </message>
    <message>
        <source>Judges a plan as an authority does, by accuracy, integrity, availability and continuity. It maps where the plan complies, and elsewhere the first criterion that fails.
&lt;b&gt;Pick the stations, the system, the service area and the requirement, and press Run.&lt;/b&gt; The requirement supplies the limits; any that you fill in under Advanced beat it.
&lt;b&gt;Availability&lt;/b&gt; is the share of the year that is served, through noise and station outages. &lt;b&gt;Continuity&lt;/b&gt; is the chance that no station failure ends the service within an interval. &lt;b&gt;Integrity&lt;/b&gt; is met where the protection level is within the alert limit.
The report says why time is lost, and what was not assessed.</source>
        <translation>像主管机关那样，按精度、完好性、可用性和连续性评判方案。绘出方案合规的海域，其余海域则显示第一项不合格的指标。
&lt;b&gt;选择岸台、系统、服务区和要求，然后点击“运行”。&lt;/b&gt;限值由所选要求提供；在“高级”中填写的值优先。
&lt;b&gt;可用性&lt;/b&gt;是计入噪声和岸台停播后全年达标时间所占的比例。&lt;b&gt;连续性&lt;/b&gt;是在一个时段内不因岸台故障而中断服务的概率。保护级不超过告警限值之处即满足&lt;b&gt;完好性&lt;/b&gt;。
报告说明损失时间的原因，以及未评估的内容。</translation>
    </message>
    <message>
        <source>June to August</source>
        <translation>6 月至 8 月</translation>
    </message>
    <message>
        <source>KEEP_LAYOUT needs an open project. Switch it off.</source>
        <translation>KEEP_LAYOUT 需要已打开的工程。请关闭此选项。</translation>
    </message>
    <message>
        <source>Keep the layout in the project</source>
        <translation>在工程中保留打印布局</translation>
    </message>
    <message>
        <source>Kept as text, and not used in planning: {}.</source>
        <translation>以下各列保留为文本，不用于规划：{}。</translation>
    </message>
    <message>
        <source>Kilometres to a second position at sea that fits the same ranges and hears the same stations; 0 if there is none.</source>
        <translation>到海上另一个符合同一组测距值且能接收同样岸台的位置的距离（千米）；没有则为 0。</translation>
    </message>
    <message>
        <source>LAYOUT needs ORIGIN, the place of A2. Pick it on the map.</source>
        <translation>LAYOUT 需要 ORIGIN，即 A2 的位置。请在地图上选取。</translation>
    </message>
    <message>
        <source>LEVEL_UNIT is ignored, as {} states another unit.</source>
        <translation>已忽略 LEVEL_UNIT，因为 {} 注明了其他单位。</translation>
    </message>
    <message>
        <source>LEVEL_UNIT is {}, which overrides the unit in the heading {}.</source>
        <translation>LEVEL_UNIT 为 {}，优先于列标题 {} 中的单位。</translation>
    </message>
    <message>
        <source>LF/MF ground wave</source>
        <translation>低频/中频地波</translation>
    </message>
    <message>
        <source>LOG and REFERENCE do not overlap in time: LOG runs from {}, and REFERENCE from {}.</source>
        <translation>LOG 与 REFERENCE 在时间上没有重叠：LOG 为 {}，REFERENCE 为 {}。</translation>
    </message>
    <message>
        <source>LOG and REFERENCE seem a time zone apart: their tracks agree best if the clock of LOG is {:+g} h from that of REFERENCE. Add that to CLOCK_AHEAD_H, or write both in UTC.</source>
        <translation>LOG 与 REFERENCE 似乎时区不同：当 LOG 的时钟与 REFERENCE 相差 {:+g} h 时，两条航迹最吻合。请将该值加到 CLOCK_AHEAD_H 上，或两者都用 UTC。</translation>
    </message>
    <message>
        <source>LOG does not say which station it measured. Add a column 'station', or set STATION.</source>
        <translation>LOG 未指明所测的岸台。请添加 'station' 列，或设置 STATION。</translation>
    </message>
    <message>
        <source>LOG has groups of stations that no measurement links. A receiver that mixes the groups needs a clock offset for each.</source>
        <translation>LOG 中有几组岸台之间没有测量值相联系。混用各组的接收机需为每组各设一个钟差。</translation>
    </message>
    <message>
        <source>LOG has levels, but does not say of which station. Name it in STATION.</source>
        <translation>LOG 含有电平，但未注明属于哪个岸台。请在 STATION 中指定。</translation>
    </message>
    <message>
        <source>LOG has no records of {}, so their bands hold the model alone.</source>
        <translation>LOG 没有 {} 的记录，因此其波段仅为模型值。</translation>
    </message>
    <message>
        <source>LOG has only differences for {0} against {1}. The band of {1} keeps the model's ASF, and the others share its unknown error. That error cancels in a pseudorange or hyperbolic fix from these stations, but not in a range-only fix.</source>
        <translation>LOG 只有 {0} 相对于 {1} 的差值。{1} 的波段保留模型的 ASF，其余波段都含有它的未知误差。用这些岸台作伪距或双曲线定位时该误差会抵消，纯测距定位时则不会。</translation>
    </message>
    <message>
        <source>LOG has records only of {}, and no active station is so named. Rename the stations, or for a log of one station name it in STATION.</source>
        <translation>LOG 只有 {} 的记录，而启用的岸台中没有这样的名称。请重命名岸台；若记录只涉及一个岸台，请在 STATION 中指定。</translation>
    </message>
    <message>
        <source>LOG has the levels of beacons on {}, but not exactly one station has such a frequency, so only its positions are used. To use the levels, set freq_khz or STATION.</source>
        <translation>LOG 含有 {} 上信标的电平，但使用该频率的岸台不是恰好一个，因此仅使用其位置。要使用电平，请设置 freq_khz 或 STATION。</translation>
    </message>
    <message>
        <source>LOG has too few places to show how the residual of {} varies, so its uncertainty is largely a guess.</source>
        <translation>LOG 的地点太少，无法反映 {} 的残差如何变化，因此其不确定度主要是估测。</translation>
    </message>
    <message>
        <source>LOG is required. Choose a file for it.</source>
        <translation>必须给出 LOG。请为它选择一个文件。</translation>
    </message>
    <message>
        <source>LOG lies outside the area of the grid. Its nearest record is about {:,.1f} km away, at latitude {:.4f}, longitude {:.4f}. Check the log's CRS and the signs of its coordinates, or widen AREA or EXTENT.</source>
        <translation>LOG 位于格网范围以外。最近的记录相距约 {:,.1f} km，位于纬度 {:.4f}、经度 {:.4f}。请检查记录文件的 CRS 和坐标的正负号，或扩大 AREA 或 EXTENT。</translation>
    </message>
    <message>
        <source>LOG names {}, but no active station has such a name. Correct the names.</source>
        <translation>LOG 中的名称为 {}，但没有同名的启用岸台。请更正名称。</translation>
    </message>
    <message>
        <source>Labels give the mean baseline. The area is for equal stations, on land or at sea.</source>
        <translation>标注为平均基线长度。面积按各岸台相同计算，不分海陆。</translation>
    </message>
    <message>
        <source>Lambert equal-area, WGS 84
{} at the centre</source>
        <translation>兰伯特等积投影，WGS 84
中心处比例尺 {}</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>陆地</translation>
    </message>
    <message>
        <source>Land ({})</source>
        <translation>陆地（{}）</translation>
    </message>
    <message>
        <source>Land and near-far zones on “{}”</source>
        <translation>“{}”上的陆地和远近效应区</translation>
    </message>
    <message>
        <source>Land cannot be told from sea beyond it. Join or extend the line, give an EXTENT that it crosses, or close it round the land. 'Polygonize' alone would lose it.</source>
        <translation>在该点之外无法区分海陆。请连接或延长该线、提供一个被它贯穿的 EXTENT，或使它绕陆地闭合。仅用“多边形化”会丢失该线。</translation>
    </message>
    <message>
        <source>Land delays the signal, which moves the fix. The first row leaves that out. Each other row is the share served to {:g} m of the true position, for a receiver with those corrections.</source>
        <translation>陆地使信号产生时延，从而使定位偏移。第一行不计这一影响。其余各行是接收机采用相应修正时，绝对位置精度达到 {:g} m 的达标率。</translation>
    </message>
    <message>
        <source>Land is NoData; no fix is 1000.</source>
        <translation>陆地为无数据；无法定位为 1000。</translation>
    </message>
    <message>
        <source>Land neither blocks nor weakens the signal.</source>
        <translation>陆地既不遮挡也不削弱信号。</translation>
    </message>
    <message>
        <source>Land that the DEM lacks</source>
        <translation>DEM 缺失的陆地</translation>
    </message>
    <message>
        <source>Land was taken to block most paths from {} candidates, so they were left out: {}. To judge them, give a DEM under diffraction.</source>
        <translation>有 {} 个候选台址的多数路径被视为受陆地遮挡，因此已排除：{}。要评估它们，请在绕射模型下提供 DEM。</translation>
    </message>
    <message>
        <source>Largest gaps</source>
        <translation>最大的未达标区</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>Latitude and longitude are in WGS 84. X and Y are in {}.</source>
        <translation>纬度和经度采用 WGS 84。X 和 Y 采用 {}。</translation>
    </message>
    <message>
        <source>Latitude and longitude each need a column of their own.</source>
        <translation>纬度和经度须各占一列。</translation>
    </message>
    <message>
        <source>Latitude and longitude look swapped: run 'Swap X and Y coordinates'.</source>
        <translation>经纬度似乎颠倒了：请运行“交换X和Y的坐标”。</translation>
    </message>
    <message>
        <source>Latitude or northing first</source>
        <translation>纬度或北坐标在前</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>纬度、经度</translation>
    </message>
    <message>
        <source>Latitude, longitude (WGS 84)</source>
        <translation>纬度、经度 (WGS 84)</translation>
    </message>
    <message>
        <source>Layer '{}' does not allow that change. Work on a scratch copy.</source>
        <translation>图层“{}”不允许此更改。请改用临时副本。</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>布局</translation>
    </message>
    <message>
        <source>Layout curves</source>
        <translation>布局曲线</translation>
    </message>
    <message>
        <source>Layouts tried</source>
        <translation>已尝试的布局</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Least (µs)</source>
        <translation>最小 (µs)</translation>
    </message>
    <message>
        <source>Least spacing</source>
        <translation>最小间距</translation>
    </message>
    <message>
        <source>Least spacing (km)</source>
        <translation>最小间距 (km)</translation>
    </message>
    <message>
        <source>Leave drowned stations out of the GDOP and accuracy maps</source>
        <translation>GDOP 图和精度图不计入被压制的岸台</translation>
    </message>
    <message>
        <source>Leave empty to use the CRS that the table names, or else WGS 84.</source>
        <translation>留空则使用表格注明的 CRS；未注明时使用 WGS 84。</translation>
    </message>
    <message>
        <source>Leave empty to use the first sheet that has coordinates.</source>
        <translation>留空则使用第一个含有坐标的工作表。</translation>
    </message>
    <message>
        <source>Leave empty to use the name of the quantity.</source>
        <translation>留空则采用所示量的名称。</translation>
    </message>
    <message>
        <source>Leave it empty to take the station nearest to the ship.</source>
        <translation>留空则取距船舶最近的岸台。</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>去掉</translation>
    </message>
    <message>
        <source>Leave out bad rows</source>
        <translation>略去有误的行</translation>
    </message>
    <message>
        <source>Leave this empty to use the field 'conductivity' or 'gnd_cond'.</source>
        <translation>留空则使用字段“conductivity”或“gnd_cond”。</translation>
    </message>
    <message>
        <source>Left empty or 0: some hundreds of points.</source>
        <translation>留空或 0：取数百个点。</translation>
    </message>
    <message>
        <source>Left empty: 300, or less above A3.</source>
        <translation>留空：300，大于 A3 时更低。</translation>
    </message>
    <message>
        <source>Left empty: a computed map under a requirement and the ground wave.</source>
        <translation>留空：选定要求且采用地波时，使用计算修正图。</translation>
    </message>
    <message>
        <source>Left empty: a station's reach, or else half the area's width.</source>
        <translation>留空：岸台的作用距离，否则为服务区宽度的一半。</translation>
    </message>
    <message>
        <source>Left empty: about as far as a reference station's corrections are useful.</source>
        <translation>留空：大致取差分基准站修正量的有效距离。</translation>
    </message>
    <message>
        <source>Left empty: the best.</source>
        <translation>留空：取最佳值。</translation>
    </message>
    <message>
        <source>Left empty: the column called {}, in any letter case.</source>
        <translation>留空：名为 {} 的列，不区分大小写。</translation>
    </message>
    <message>
        <source>Left empty: the first that has coordinates.</source>
        <translation>留空：第一个含有坐标的工作表。</translation>
    </message>
    <message>
        <source>Left empty: the requirement's.</source>
        <translation>留空：取要求的值。</translation>
    </message>
    <message>
        <source>Left empty: the service area, or else the log, or else the sea round the stations.</source>
        <translation>留空：取服务区，否则取记录文件的范围，再否则取岸台周围的海域。</translation>
    </message>
    <message>
        <source>Left empty: the service area, or else the sea round the stations.</source>
        <translation>留空：服务区，否则为岸台周围的海域。</translation>
    </message>
    <message>
        <source>Left empty: the strongest at each place.</source>
        <translation>留空：各处的最强岸台。</translation>
    </message>
    <message>
        <source>Left empty: the system's.</source>
        <translation>留空：取系统的值。</translation>
    </message>
    <message>
        <source>Left empty: what the list says, or else WGS 84.</source>
        <translation>留空：取列表注明的，否则为 WGS 84。</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已略去</translation>
    </message>
    <message>
        <source>Left out. {}</source>
        <translation>已略去。{}</translation>
    </message>
    <message>
        <source>Left out: {}.</source>
        <translation>已略去：{}。</translation>
    </message>
    <message>
        <source>Left served (%)</source>
        <translation>剩余达标率 (%)</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Length (km)</source>
        <translation>长度 (km)</translation>
    </message>
    <message>
        <source>Length at sea (km)</source>
        <translation>海上航程 (km)</translation>
    </message>
    <message>
        <source>Length at sea served to {:g} m: {}.</source>
        <translation>海上航程的 {:g} m 达标率：{}。</translation>
    </message>
    <message>
        <source>Length that meets it (%)</source>
        <translation>满足该指标的航程（%）</translation>
    </message>
    <message>
        <source>Level ({})</source>
        <translation>电平 ({})</translation>
    </message>
    <message>
        <source>Level against range. A band shows how the prediction varies at a range.</source>
        <translation>电平随距离的变化。色带表示同一距离上预测值的变化范围。</translation>
    </message>
    <message>
        <source>Level received, with a gain of {:g} dBi</source>
        <translation>接收电平，天线增益 {:g} dBi</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Levels at or below the floor are not fitted. Leave empty to estimate the floor. Enter -250 to turn this off.</source>
        <translation>等于或低于电平下限的电平不参与拟合。留空则自动估计电平下限。输入 -250 可关闭此功能。</translation>
    </message>
    <message>
        <source>Levels in {} depend on the frequency, and {:g} kHz is assumed. Set FREQUENCY_KHZ.</source>
        <translation>以 {} 表示的电平与频率有关，现假定为 {:g} kHz。请设置 FREQUENCY_KHZ。</translation>
    </message>
    <message>
        <source>Levels in {} from {}.</source>
        <translation>电平取自 {1}，单位为 {0}。</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>视距</translation>
    </message>
    <message>
        <source>Line of sight passes through hills, and is too strong even over open sea. Set PROPAGATION to diffraction (3), and give a DEM.</source>
        <translation>视距模型会穿透山体，即使在开阔海面上场强也偏高。请将 PROPAGATION 设为绕射 (3)，并提供 DEM。</translation>
    </message>
    <message>
        <source>Line of sight, station {:g} m and ship {:g} m high; {}</source>
        <translation>视距，岸台天线高 {:g} m，船载天线高 {:g} m；{}</translation>
    </message>
    <message>
        <source>Lines are simplified by up to {:.3g} m.</source>
        <translation>线已简化，偏移最多 {:.3g} m。</translation>
    </message>
    <message>
        <source>Lines; a 'name' column names them.</source>
        <translation>线图层；名称取自“name”列。</translation>
    </message>
    <message>
        <source>Lines; they get a verdict of their own.</source>
        <translation>线图层；航线另有单独的结论。</translation>
    </message>
    <message>
        <source>Link budget</source>
        <translation>链路预算</translation>
    </message>
    <message>
        <source>Load and run the sample</source>
        <translation>加载并运行示例</translation>
    </message>
    <message>
        <source>Local UHF or microwave</source>
        <translation>局域特高频或微波</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>记录文件</translation>
    </message>
    <message>
        <source>Log of measured delays</source>
        <translation>实测时延记录文件</translation>
    </message>
    <message>
        <source>Log's clock ahead of UTC (h)</source>
        <translation>记录时钟超前 UTC 的时间 (h)</translation>
    </message>
    <message>
        <source>Log's column for latitude or northing</source>
        <translation>记录中纬度或北坐标所在列</translation>
    </message>
    <message>
        <source>Log's column for longitude or easting</source>
        <translation>记录中经度或东坐标所在列</translation>
    </message>
    <message>
        <source>Log's column that holds both coordinates</source>
        <translation>记录中同时含两个坐标的列</translation>
    </message>
    <message>
        <source>Log's encoding</source>
        <translation>记录文件的编码</translation>
    </message>
    <message>
        <source>Log's sheet</source>
        <translation>记录文件的工作表</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>Longitude or easting first</source>
        <translation>经度或东坐标在前</translation>
    </message>
    <message>
        <source>Loran-C</source>
        <translation>罗兰 C</translation>
    </message>
    <message>
        <source>Loran-C, in blue</source>
        <translation>罗兰 C，以蓝色显示</translation>
    </message>
    <message>
        <source>Loss beyond free space</source>
        <translation>自由空间之外的损耗</translation>
    </message>
    <message>
        <source>Loss beyond free space (dB)</source>
        <translation>超出自由空间的损耗 (dB)</translation>
    </message>
    <message>
        <source>Loss of the ground wave over land and sea</source>
        <translation>地波经陆地和海面的损耗</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>落空台址</translation>
    </message>
    <message>
        <source>Loud station</source>
        <translation>强信号岸台</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Lower bound: serving {:g} % from these candidates costs at least {}.</source>
        <translation>下界：用这些候选台址使达标率达到 {:g} %，造价至少为 {}。</translation>
    </message>
    <message>
        <source>Lower bound: serving {:g} % takes at least {} of these candidates.</source>
        <translation>下界：达标率要达到 {:g} %，至少需要这些候选台址中的 {} 个。</translation>
    </message>
    <message>
        <source>Lowest possible, √(5/N)</source>
        <translation>理论最小值 √(5/N)</translation>
    </message>
    <message>
        <source>MAST_HEIGHT_M is empty, so each candidate has a mast of {:g} m.</source>
        <translation>MAST_HEIGHT_M 为空，因此每个候选台址的天线塔高取 {:g} m。</translation>
    </message>
    <message>
        <source>MBTiles overlay (*.mbtiles);;BSB raster chart (*.kap);;Google Earth (*.kmz);;Cloud Optimized GeoTIFF (*.tif);;GPX (*.gpx)</source>
        <translation>MBTiles 叠加层 (*.mbtiles);;BSB 光栅海图 (*.kap);;Google Earth (*.kmz);;云优化 GeoTIFF (*.tif);;GPX (*.gpx)</translation>
    </message>
    <message>
        <source>MF R-Mode</source>
        <translation>中频 R-Mode</translation>
    </message>
    <message>
        <source>MIN_FIELD_DBUV is empty, so a station counts as usable however weak it is.</source>
        <translation>MIN_FIELD_DBUV 为空，因此岸台信号无论多弱都算作可用。</translation>
    </message>
    <message>
        <source>MIN_SNR_DB is empty, so a station counts as heard however weak it is.</source>
        <translation>MIN_SNR_DB 为空，因此岸台信号无论多弱都算作可接收。</translation>
    </message>
    <message>
        <source>MSC.599(111) replaced the annex of IMO resolution A.1046(27) in 2026. The limits here are those of 2011, and have not been compared with the new annex.</source>
        <translation>MSC.599(111) 于 2026 年取代了 IMO A.1046(27) 决议的附件。此处为 2011 年的限值，尚未与新附件核对。</translation>
    </message>
    <message>
        <source>MSS sentences with no level, or with no fix of their own</source>
        <translation>没有电平或没有对应定位的 MSS 语句</translation>
    </message>
    <message>
        <source>Made with ShoreFix. A prediction for planning; not for navigation.</source>
        <translation>由 ShoreFix 生成。本预测仅供规划使用，不得用于航行。</translation>
    </message>
    <message>
        <source>Main obstacle</source>
        <translation>主要障碍物</translation>
    </message>
    <message>
        <source>Make delay corrections (ASF grid)</source>
        <translation>生成时延改正（ASF 格网）</translation>
    </message>
    <message>
        <source>Makes a georeferenced PDF or PNG to print: the map with a graticule, labelled contours and stations, a legend, a scale bar in nautical miles and the settings used.
It is in Mercator up to 80° of latitude. The paper is turned whichever way gives the larger map.
Left empty, the stations and the coast are the raster's own. To change the sheet afterwards, keep its layout, and open it under Project &gt; Layouts.</source>
        <translation>生成带地理参考、可供打印的 PDF 或 PNG：包括带经纬网的地图、带标注的等值线和岸台、图例、以海里为单位的比例尺，以及所用的设置。
纬度 80° 以内采用墨卡托投影。纸张方向取能使地图更大的一种。
岸台和海岸线留空时，取生成该栅格时所用的。如需事后修改图幅，请保留其打印布局，并在“工程 &gt; 布局”中打开。</translation>
    </message>
    <message>
        <source>Man-made noise</source>
        <translation>人为噪声</translation>
    </message>
    <message>
        <source>Man-made noise is taken at its median, and above 30 MHz there is no lightning, so NOISE_PERCENT does nothing there.</source>
        <translation>人为噪声取中值，而 30 MHz 以上没有雷电噪声，因此 NOISE_PERCENT 在该频段不起作用。</translation>
    </message>
    <message>
        <source>Man-made noise is taken at its median, so NOISE_PERCENT moves only lightning.</source>
        <translation>人为噪声取中值，因此 NOISE_PERCENT 只影响雷电噪声。</translation>
    </message>
    <message>
        <source>Map and report compliance with these settings.</source>
        <translation>按这些设置绘制符合性图并生成报告。</translation>
    </message>
    <message>
        <source>Map coverage</source>
        <translation>绘制覆盖图</translation>
    </message>
    <message>
        <source>Map coverage with these settings.</source>
        <translation>用这些设置绘制覆盖图。</translation>
    </message>
    <message>
        <source>Map signal strength</source>
        <translation>绘制信号强度图</translation>
    </message>
    <message>
        <source>Map station outages</source>
        <translation>绘制岸台停播影响图</translation>
    </message>
    <message>
        <source>Map this layout, and export it as a chart.</source>
        <translation>为此布局制图，并导出为海图。</translation>
    </message>
    <message>
        <source>Mapping compliance: %p %</source>
        <translation>正在绘制符合性：%p %</translation>
    </message>
    <message>
        <source>Maps one station's signal, or at each place the strongest's: its field, the noise, their ratio, the error of its range, and its delay over land.
The &lt;b&gt;system&lt;/b&gt; supplies the radio settings. The &lt;b&gt;ground wave&lt;/b&gt; follows ITU-R P.368 over the land and sea on each path, and noise the atlas of ITU-R P.372. &lt;b&gt;Diffraction&lt;/b&gt; follows the DEM. The &lt;b&gt;power law&lt;/b&gt; and &lt;b&gt;line of sight&lt;/b&gt; take no account of land.</source>
        <translation>绘出某一岸台（或各处最强岸台）的信号：场强、噪声、信噪比、测距误差和陆地附加时延。
无线电设置由&lt;b&gt;系统&lt;/b&gt;提供。&lt;b&gt;地波&lt;/b&gt;按 ITU-R P.368 依各路径上的海陆分布计算，噪声取自 ITU-R P.372 的图集。&lt;b&gt;绕射&lt;/b&gt;依据 DEM 计算。&lt;b&gt;幂律&lt;/b&gt;和&lt;b&gt;视距&lt;/b&gt;不考虑陆地。</translation>
    </message>
    <message>
        <source>Maps where the sea is served to the accuracy that you need, and elsewhere why not.
&lt;b&gt;Pick the stations and the system, and press Run.&lt;/b&gt; The system supplies the radio settings; any that you fill in under Advanced, and a station's own columns, beat it.
Sea is &lt;b&gt;served&lt;/b&gt; where the stations that are heard and not drowned give a fix within both the accuracy and the GDOP limit. &lt;b&gt;GDOP&lt;/b&gt; is how many times their geometry magnifies the ranging error. &lt;b&gt;Near-far zones&lt;/b&gt; are hatched: there a near station drowns a far one.
Give a &lt;b&gt;service area&lt;/b&gt;, so that the percentages are of the sea that you must serve. The report gives night and day side by side, the share under each level of &lt;b&gt;corrections&lt;/b&gt;, and an error budget.</source>
        <translation>绘出达到所需精度的海域，以及其余海域未达标的原因。
&lt;b&gt;选择岸台和系统，然后单击“运行”。&lt;/b&gt;无线电设置由系统提供；在高级参数中填写的值以及岸台自身的属性列优先于系统的值。
可接收且未被压制的岸台能够定位，并且精度和 GDOP 都在限值以内的海域，即为&lt;b&gt;达标&lt;/b&gt;。&lt;b&gt;GDOP&lt;/b&gt;（几何精度因子）是岸台几何分布将测距误差放大的倍数。&lt;b&gt;远近效应区&lt;/b&gt;以阴影线表示：在那里，近处的岸台会压制远处的岸台。
请提供&lt;b&gt;服务区&lt;/b&gt;，使百分比针对必须保障的海域。报告会并列给出夜间和白天的结果、各级&lt;b&gt;修正&lt;/b&gt;下的达标率以及误差预算。</translation>
    </message>
    <message>
        <source>Maps, plots, the fit and its test on unseen track.</source>
        <translation>地图、曲线图、拟合结果及其在留出航迹上的检验。</translation>
    </message>
    <message>
        <source>Maps, the fit, its test, and the distrusted records.</source>
        <translation>地图、拟合及其检验，以及不可信记录。</translation>
    </message>
    <message>
        <source>March to May</source>
        <translation>3 月至 5 月</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>余量</translation>
    </message>
    <message>
        <source>Marsh</source>
        <translation>沼泽</translation>
    </message>
    <message>
        <source>Mast (m)</source>
        <translation>天线塔 (m)</translation>
    </message>
    <message>
        <source>Masters from {}.</source>
        <translation>主台取自 {}。</translation>
    </message>
    <message>
        <source>Matérn 3/2</source>
        <translation>Matérn 3/2</translation>
    </message>
    <message>
        <source>Mean GDOP</source>
        <translation>GDOP 平均值</translation>
    </message>
    <message>
        <source>Mean baseline (km)</source>
        <translation>平均基线长度 (km)</translation>
    </message>
    <message>
        <source>Mean time between a station's failures</source>
        <translation>岸台平均故障间隔时间</translation>
    </message>
    <message>
        <source>Mean time to repair a station</source>
        <translation>岸台平均修复时间</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Measured R95</source>
        <translation>实测 R95</translation>
    </message>
    <message>
        <source>Measured R95 (m)</source>
        <translation>实测 R95 (m)</translation>
    </message>
    <message>
        <source>Measured less fitted (m)</source>
        <translation>实测减拟合 (m)</translation>
    </message>
    <message>
        <source>Measured less predicted (dB)</source>
        <translation>实测减预测 (dB)</translation>
    </message>
    <message>
        <source>Measured less predicted level, mean (dB)</source>
        <translation>实测电平减预测电平，平均值 (dB)</translation>
    </message>
    <message>
        <source>Measured less predicted level, median (dB)</source>
        <translation>实测电平减预测电平，中位数 (dB)</translation>
    </message>
    <message>
        <source>Measured less predicted level: {} dB on average, median {} dB.</source>
        <translation>实测电平减预测电平：平均 {} dB，中位数 {} dB。</translation>
    </message>
    <message>
        <source>Measured noise, Fa</source>
        <translation>实测噪声系数 Fa</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Median (dB)</source>
        <translation>中位数 (dB)</translation>
    </message>
    <message>
        <source>Median (m)</source>
        <translation>中位数 (m)</translation>
    </message>
    <message>
        <source>Median GDOP</source>
        <translation>GDOP 中位数</translation>
    </message>
    <message>
        <source>Median availability (%)</source>
        <translation>可用性中位数（%）</translation>
    </message>
    <message>
        <source>Median error (m)</source>
        <translation>误差中位数 (m)</translation>
    </message>
    <message>
        <source>Median error at held-out places (m)</source>
        <translation>留出地点的误差中位数 (m)</translation>
    </message>
    <message>
        <source>Median error before the fit (m)</source>
        <translation>拟合前的误差中位数 (m)</translation>
    </message>
    <message>
        <source>Median shift to the east (m)</source>
        <translation>东向偏移中位数 (m)</translation>
    </message>
    <message>
        <source>Median shift to the north (m)</source>
        <translation>北向偏移中位数 (m)</translation>
    </message>
    <message>
        <source>Medium dry ground</source>
        <translation>中等干燥地面</translation>
    </message>
    <message>
        <source>Meets accuracy (%)</source>
        <translation>满足精度（%）</translation>
    </message>
    <message>
        <source>Meets availability (%)</source>
        <translation>满足可用性（%）</translation>
    </message>
    <message>
        <source>Meets continuity (%)</source>
        <translation>满足连续性（%）</translation>
    </message>
    <message>
        <source>Meets every criterion (% of the length at sea)</source>
        <translation>满足全部指标（占海上航程的 %）</translation>
    </message>
    <message>
        <source>Meets every criterion (%)</source>
        <translation>满足全部指标（%）</translation>
    </message>
    <message>
        <source>Meets every criterion in the best layout (%)</source>
        <translation>最佳布局满足全部指标的比例（%）</translation>
    </message>
    <message>
        <source>Meets integrity (%)</source>
        <translation>满足完好性（%）</translation>
    </message>
    <message>
        <source>Meets the whole requirement (%)</source>
        <translation>满足全部要求（%）</translation>
    </message>
    <message>
        <source>Mercator, WGS 84
{} and scale bar at {}</source>
        <translation>墨卡托投影，WGS 84
比例尺 {}，基准纬度 {}</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Metres at 95 %; no fix is 100000.</source>
        <translation>95% 精度，单位为米；无法定位为 100000。</translation>
    </message>
    <message>
        <source>Metres of position error from uncorrected delay over land.</source>
        <translation>未修正的陆地附加时延造成的定位误差，单位为米。</translation>
    </message>
    <message>
        <source>Metres, under the ground wave.</source>
        <translation>单位为米，用于地波模型。</translation>
    </message>
    <message>
        <source>Metres, whatever the CRS. Left empty or 0: about 1,500 cells across.</source>
        <translation>单位为米，与 CRS 无关。留空或 0：每边约 1,500 个像元。</translation>
    </message>
    <message>
        <source>Metres; 100000 where there is none.</source>
        <translation>单位为米；无保护级处为 100000。</translation>
    </message>
    <message>
        <source>Minutes from {} UTC</source>
        <translation>自 {} UTC 起的分钟数</translation>
    </message>
    <message>
        <source>Misses the GDOP limit</source>
        <translation>超出 GDOP 限值</translation>
    </message>
    <message>
        <source>Misses the accuracy limit</source>
        <translation>超出精度限值</translation>
    </message>
    <message>
        <source>Misses the alert limit</source>
        <translation>超出告警限值</translation>
    </message>
    <message>
        <source>Misses the availability limit</source>
        <translation>未达到可用性限值</translation>
    </message>
    <message>
        <source>Misses the continuity limit</source>
        <translation>未达到连续性限值</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>定位方式</translation>
    </message>
    <message>
        <source>Model's error (m)</source>
        <translation>模型误差 (m)</translation>
    </message>
    <message>
        <source>Model's exponent</source>
        <translation>模型的损耗指数</translation>
    </message>
    <message>
        <source>Monitored from the shore</source>
        <translation>岸基监测</translation>
    </message>
    <message>
        <source>Monitoring trusts the shore to flag every fault. With RAIM the receiver detects a fault itself, which needs one more station and gives a larger protection level.</source>
        <translation>岸基监测假定岸上能标记所有故障。采用 RAIM 时由接收机自行检测故障，需要多一个岸台，保护级也更大。</translation>
    </message>
    <message>
        <source>More stations with ranges like these can meet the limit, if they bring the factor of the geometry down to {}.</source>
        <translation>增加测距质量相当的岸台可以满足限值，前提是将几何系数降至 {}。</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Most (µs)</source>
        <translation>最大 (µs)</translation>
    </message>
    <message>
        <source>Most sea in near-far zones</source>
        <translation>远近效应区的最大占比</translation>
    </message>
    <message>
        <source>Most sea in near-far zones (%)</source>
        <translation>远近效应区的最大占比 (%)</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Move station</source>
        <translation>移动岸台</translation>
    </message>
    <message>
        <source>NM</source>
        <translation>海里</translation>
    </message>
    <message>
        <source>NMEA 0183, AIS, GPX or a table, of up to {:,} records.</source>
        <translation>NMEA 0183、AIS、GPX 或表格，最多 {:,} 条记录。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Near-far</source>
        <translation>远近效应</translation>
    </message>
    <message>
        <source>Near-far (%)</source>
        <translation>远近效应区 (%)</translation>
    </message>
    <message>
        <source>Near-far (dB)</source>
        <translation>远近比 (dB)</translation>
    </message>
    <message>
        <source>Near-far area at {:g} dB (km²)</source>
        <translation>限值为 {:g} dB 时的远近效应区面积 (km²)</translation>
    </message>
    <message>
        <source>Near-far limit</source>
        <translation>远近比限值</translation>
    </message>
    <message>
        <source>Near-far limit of the receiver</source>
        <translation>接收机的远近比限值</translation>
    </message>
    <message>
        <source>Near-far ratio</source>
        <translation>远近比</translation>
    </message>
    <message>
        <source>Near-far ratio {:.1f} dB: over the limit.</source>
        <translation>远近比 {:.1f} dB：超出限值。</translation>
    </message>
    <message>
        <source>Near-far zones</source>
        <translation>远近效应区</translation>
    </message>
    <message>
        <source>Near-far: degraded</source>
        <translation>远近效应：性能下降</translation>
    </message>
    <message>
        <source>Near-far: no fix</source>
        <translation>远近效应：无法定位</translation>
    </message>
    <message>
        <source>Needed only to lay the stations on the map.</source>
        <translation>仅在将岸台放到地图上时才需要。</translation>
    </message>
    <message>
        <source>Needed only where neither headings nor hemispheres tell.</source>
        <translation>仅在无法由列名或半球判断时才需要。</translation>
    </message>
    <message>
        <source>Needs another reference station</source>
        <translation>需要另设差分基准站</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>台网</translation>
    </message>
    <message>
        <source>Never available</source>
        <translation>从不可用</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>New reference station</source>
        <translation>新差分基准站</translation>
    </message>
    <message>
        <source>New reference station {}</source>
        <translation>新差分基准站 {}</translation>
    </message>
    <message>
        <source>New reference stations</source>
        <translation>新建差分基准站</translation>
    </message>
    <message>
        <source>New reference stations: {}.</source>
        <translation>新建差分基准站：{} 个。</translation>
    </message>
    <message>
        <source>New site</source>
        <translation>新台址</translation>
    </message>
    <message>
        <source>New site {}</source>
        <translation>新台址 {}</translation>
    </message>
    <message>
        <source>New sites</source>
        <translation>新台址数量</translation>
    </message>
    <message>
        <source>New station</source>
        <translation>新增岸台</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>夜间</translation>
    </message>
    <message>
        <source>No GDOP even with the drowned</source>
        <translation>计入被压制的岸台也无 GDOP</translation>
    </message>
    <message>
        <source>No SYSTEM is chosen, so a station with no sigma_m is taken to range to 10 m wherever it is heard.</source>
        <translation>未选择 SYSTEM，因此没有 sigma_m 的岸台在可接收之处的测距误差一律取 10 m。</translation>
    </message>
    <message>
        <source>No active station has these names in LOG, so their records are left out: {}.</source>
        <translation>LOG 中的这些名称不属于任何启用的岸台，其记录已略去：{}。</translation>
    </message>
    <message>
        <source>No coastal candidate stands on higher ground, by the DEM. Empty is no limit.</source>
        <translation>按 DEM，沿岸候选台址的地面不高于此值。留空表示不限。</translation>
    </message>
    <message>
        <source>No coordinates were found in INPUT ({}). If '{}' is one, write its hemisphere as N, S, E or W, and check ENCODING.</source>
        <translation>在 INPUT（{}）中未找到坐标。若“{}”是坐标，请将其半球写作 N、S、E 或 W，并检查 ENCODING。</translation>
    </message>
    <message>
        <source>No coordinates were found in INPUT ({}). It needs a latitude and a longitude on each row; check that it is the right file, and its ENCODING.</source>
        <translation>在 INPUT（{}）中未找到坐标。每行都需要纬度和经度；请确认文件是否正确，并检查其 ENCODING。</translation>
    </message>
    <message>
        <source>No fix</source>
        <translation>无法定位</translation>
    </message>
    <message>
        <source>No fix even with all</source>
        <translation>全部发播也无法定位</translation>
    </message>
    <message>
        <source>No heading names the position, so {} are taken for it by their values.</source>
        <translation>没有列名指明位置，因此根据数值将 {} 视为位置。</translation>
    </message>
    <message>
        <source>No land was found on the paths, so ground '{}' has little or no effect.</source>
        <translation>路径上未发现陆地，因此地面图层“{}”几乎没有影响。</translation>
    </message>
    <message>
        <source>No layer</source>
        <translation>无图层</translation>
    </message>
    <message>
        <source>No layout found of {} new sites</source>
        <translation>未找到含 {} 个新台址的布局</translation>
    </message>
    <message>
        <source>No layout of {} new sites</source>
        <translation>不存在含 {} 个新台址的布局</translation>
    </message>
    <message>
        <source>No limit is set, so the verdict leaves this out.</source>
        <translation>未设限值，因此结论不包含此项。</translation>
    </message>
    <message>
        <source>No measurements of this kind of system have been compared with ShoreFix's predictions.</source>
        <translation>此类系统尚无实测数据与 ShoreFix 的预测作过比较。</translation>
    </message>
    <message>
        <source>No new site lies in it.</source>
        <translation>其中不设新台址。</translation>
    </message>
    <message>
        <source>No new site was tried, because no usable coast was found in reach.</source>
        <translation>作用距离内没有可用的海岸，因此未尝试新台址。</translation>
    </message>
    <message>
        <source>No other kind of land fits the log clearly better than the one in use, {}.</source>
        <translation>没有其他陆地类型明显比当前所用的 {} 更吻合记录文件。</translation>
    </message>
    <message>
        <source>No other layout was found within the limits.</source>
        <translation>未找到其他满足限制条件的布局。</translation>
    </message>
    <message>
        <source>No part of this sea has a fix. Check the stations' places and reach.</source>
        <translation>这片海域处处无法定位。请检查岸台的位置和作用距离。</translation>
    </message>
    <message>
        <source>No practical number of stations will help: even with {} evenly round the ship, the floor alone gives {} m, where {:g} m is needed.</source>
        <translation>在实际可行的范围内，增加再多岸台也无济于事：即使 {} 个岸台均匀环绕船舶，仅误差下限就造成 {} m 的误差，而要求为 {:g} m。</translation>
    </message>
    <message>
        <source>No practical number of stations with ranges like these will help: even {} evenly round the ship give {} m, where {:g} m is needed.</source>
        <translation>在实际可行的范围内，增加再多测距质量相当的岸台也无济于事：即使 {} 个岸台均匀环绕船舶，误差仍为 {} m，而要求为 {:g} m。</translation>
    </message>
    <message>
        <source>No protection level</source>
        <translation>无保护级</translation>
    </message>
    <message>
        <source>No protection level is free of risk. Enter a small chance, such as 0.00001, or set ALERT_LIMIT_M to 0 to leave integrity unassessed.</source>
        <translation>任何保护级都不可能毫无风险。请输入一个很小的概率，例如 0.00001，或将 ALERT_LIMIT_M 设为 0 以不评估完好性。</translation>
    </message>
    <message>
        <source>No record is distrusted.</source>
        <translation>没有不可信的记录。</translation>
    </message>
    <message>
        <source>No reference station could serve it</source>
        <translation>任何差分基准站都无法使其达标</translation>
    </message>
    <message>
        <source>No reference station could serve {} % of the sea, where the signals or their geometry fall short. Add transmitters, or ease ACCURACY_LIMIT_M.</source>
        <translation>有 {} % 的海域因信号或几何条件不足，任何差分基准站都无法使其达标。请增加发射台，或放宽 ACCURACY_LIMIT_M。</translation>
    </message>
    <message>
        <source>No sea can stay served with one station off unless there are {} stations, and {} existing in range with {} new fall short. Raise COUNT, or give more CANDIDATES.</source>
        <translation>至少要有 {} 个岸台，才能在一个岸台停播时保持达标，而作用距离内的 {} 个现有岸台加 {} 个新岸台不够。请提高 COUNT，或提供更多 CANDIDATES。</translation>
    </message>
    <message>
        <source>No sea is served even with every station on.</source>
        <translation>即使所有岸台都在发播，也没有海域达标。</translation>
    </message>
    <message>
        <source>No set of changes was found that meets the requirement. Remedy A comes nearest.</source>
        <translation>未找到能满足要求的改动组合。措施 A 最为接近。</translation>
    </message>
    <message>
        <source>No single outage costs any served sea.</source>
        <translation>任何单个岸台停播都不会损失达标海域。</translation>
    </message>
    <message>
        <source>No station drowns another anywhere in the area.</source>
        <translation>区域内没有任何岸台压制其他岸台。</translation>
    </message>
    <message>
        <source>No station in range</source>
        <translation>作用距离内没有岸台</translation>
    </message>
    <message>
        <source>No twin</source>
        <translation>无镜像解</translation>
    </message>
    <message>
        <source>No usable station</source>
        <translation>没有可用岸台</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Noise after averaging (m)</source>
        <translation>平均后的噪声 (m)</translation>
    </message>
    <message>
        <source>Noise, Fa</source>
        <translation>噪声系数 Fa</translation>
    </message>
    <message>
        <source>Noise, with every station on</source>
        <translation>噪声（全部岸台工作）</translation>
    </message>
    <message>
        <source>Nominal range</source>
        <translation>标称作用距离</translation>
    </message>
    <message>
        <source>None</source>
        <translation>不修正</translation>
    </message>
    <message>
        <source>None of the changes that were tried helps, alone or together.</source>
        <translation>所尝试的改动无论单独还是组合都没有帮助。</translation>
    </message>
    <message>
        <source>None of the modest changes that were tried helps alone.</source>
        <translation>所尝试的小幅改动单独采用都没有帮助。</translation>
    </message>
    <message>
        <source>None was found.</source>
        <translation>未发现镜像解。</translation>
    </message>
    <message>
        <source>None. The appendix gives the origin of each setting.</source>
        <translation>无。附录列出了每项设置的来源。</translation>
    </message>
    <message>
        <source>None: start a new layer</source>
        <translation>无：新建图层</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>未比较</translation>
    </message>
    <message>
        <source>Not for navigation</source>
        <translation>不得用于航行</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>不可接收</translation>
    </message>
    <message>
        <source>Not in the fit</source>
        <translation>未参与拟合</translation>
    </message>
    <message>
        <source>Not mapped</source>
        <translation>未制图</translation>
    </message>
    <message>
        <source>Not served</source>
        <translation>未达标</translation>
    </message>
    <message>
        <source>Not served even with all</source>
        <translation>全部发播也不达标</translation>
    </message>
    <message>
        <source>Not served. {}.</source>
        <translation>未达标：{}。</translation>
    </message>
    <message>
        <source>Nothing measured can be compared. The plan serves {} % of the track's fixes.</source>
        <translation>没有可供比较的实测量。按方案，航迹上 {}% 的定位点达标。</translation>
    </message>
    <message>
        <source>Nowhere heard both by night and by day, and so given no sheet: {}.</source>
        <translation>以下岸台在任何位置都不能昼夜均被接收，故未列资料：{}。</translation>
    </message>
    <message>
        <source>Number of stations</source>
        <translation>岸台数量</translation>
    </message>
    <message>
        <source>Number of the kind of land that fits best</source>
        <translation>最吻合的陆地类型编号</translation>
    </message>
    <message>
        <source>ORIGIN is off the Earth. Write it as 'lon,lat [EPSG:4326]'.</source>
        <translation>ORIGIN 不在地球范围内。请写成“经度,纬度 [EPSG:4326]”。</translation>
    </message>
    <message>
        <source>OUTPUT must end in .pdf, .odt or .html, not '{}'.</source>
        <translation>OUTPUT 必须以 .pdf、.odt 或 .html 结尾，而不是“{}”。</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>优化指标</translation>
    </message>
    <message>
        <source>Objective: {}. Sea with no fix gets the worst score there is.</source>
        <translation>优化指标：{}。无法定位的海域按最差得分计。</translation>
    </message>
    <message>
        <source>Of the changes tried alone, “{}” helps most.</source>
        <translation>在单独尝试的改动中，“{}”帮助最大。</translation>
    </message>
    <message>
        <source>Of the layouts that meet the target, the cheapest wins.</source>
        <translation>在达到目标的布局中，费用最低者胜出。</translation>
    </message>
    <message>
        <source>Of the lost time (%)</source>
        <translation>占损失时间（%）</translation>
    </message>
    <message>
        <source>Of the year (%)</source>
        <translation>占全年（%）</translation>
    </message>
    <message>
        <source>Of {} km² of sea</source>
        <translation>海域共 {} km²</translation>
    </message>
    <message>
        <source>Offset (dB)</source>
        <translation>修正量 (dB)</translation>
    </message>
    <message>
        <source>Offset of the field</source>
        <translation>场强修正量</translation>
    </message>
    <message>
        <source>On Debian or Ubuntu run 'sudo apt install python3-{0}'; on other systems install it from the same source as QGIS. Then restart QGIS.</source>
        <translation>Debian 或 Ubuntu 上请运行“sudo apt install python3-{0}”；其他系统上请从安装 QGIS 的同一来源安装。然后重启 QGIS。</translation>
    </message>
    <message>
        <source>On about {} % of the sea the service is never available, even in the quietest hour with every station on. More reliable stations would not help there.</source>
        <translation>在约 {}% 的海域，即使噪声最低且全部岸台工作，服务也从不可用。提高岸台可靠性对这些海域没有帮助。</translation>
    </message>
    <message>
        <source>On land</source>
        <translation>在陆地上</translation>
    </message>
    <message>
        <source>On the axis</source>
        <translation>在轴线上</translation>
    </message>
    <message>
        <source>On the axis, a ship has a twin if it is less than {} km from A2, and none farther out.</source>
        <translation>在轴线上，船舶距 A2 小于 {} km 时有镜像解，更远处则没有。</translation>
    </message>
    <message>
        <source>On the ellipsoid the ship is at {:.4f}, {:.4f}, and its GDOP is {:.3f}.</source>
        <translation>在椭球面上，船舶位于 {:.4f}, {:.4f}，其 GDOP 为 {:.3f}。</translation>
    </message>
    <message>
        <source>On the left.</source>
        <translation>位于左侧。</translation>
    </message>
    <message>
        <source>On the right.</source>
        <translation>位于右侧。</translation>
    </message>
    <message>
        <source>On the routes, {} km does not comply.</source>
        <translation>航线上有 {} km 不符合要求。</translation>
    </message>
    <message>
        <source>On the routes, {} km is not served.</source>
        <translation>航线上有 {} km 未达标。</translation>
    </message>
    <message>
        <source>One file for each layout. Subfolders are not read.</source>
        <translation>每种布局一个文件。不读取子文件夹。</translation>
    </message>
    <message>
        <source>One more site of {}, on the coast at {:.4f}, {:.4f}</source>
        <translation>增加一个 {} 的台址，位于海岸 {:.4f}, {:.4f}</translation>
    </message>
    <message>
        <source>One of the logs has no date, so they are matched by the time of day.</source>
        <translation>其中一个记录文件没有日期，因此按一天中的时刻匹配。</translation>
    </message>
    <message>
        <source>One outage can end its service</source>
        <translation>一个岸台停播即可能不达标</translation>
    </message>
    <message>
        <source>One signal gives no fix. 'Map coverage' says how much of the sea is served.</source>
        <translation>单个信号无法定位。海域的达标率请用“绘制覆盖图”计算。</translation>
    </message>
    <message>
        <source>Only accuracy has a limit.</source>
        <translation>只有精度设有限值。</translation>
    </message>
    <message>
        <source>Only one sheet is read; choose with SHEET. Left out: {}.</source>
        <translation>只读取一个工作表，可用 SHEET 选择。已略去：{}。</translation>
    </message>
    <message>
        <source>Only the first {} sites have a sheet.</source>
        <translation>仅前 {} 个台址附有资料页。</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Order of the coordinates</source>
        <translation>坐标顺序</translation>
    </message>
    <message>
        <source>Order of the coordinates in tables</source>
        <translation>表格中的坐标顺序</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Other candidates could serve it</source>
        <translation>其他候选台址可使其达标</translation>
    </message>
    <message>
        <source>Other routes: {}</source>
        <translation>其他航线：{} 条</translation>
    </message>
    <message>
        <source>Out of range</source>
        <translation>超出作用距离</translation>
    </message>
    <message>
        <source>Outages of the other stations</source>
        <translation>其他岸台停播</translation>
    </message>
    <message>
        <source>Outages of {}</source>
        <translation>{} 停播</translation>
    </message>
    <message>
        <source>Over 10 dB stronger</source>
        <translation>偏强 10 dB 以上</translation>
    </message>
    <message>
        <source>Over 10 dB weaker</source>
        <translation>偏弱 10 dB 以上</translation>
    </message>
    <message>
        <source>Over the sea of the service area, by true area.</source>
        <translation>在服务区的海域上按实际面积统计。</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;HTML files (*.html);;OpenDocument text (*.odt)</source>
        <translation>PDF (*.pdf);;HTML 文件 (*.html);;OpenDocument 文本 (*.odt)</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;PNG (*.png)</source>
        <translation>PDF (*.pdf);;PNG (*.png)</translation>
    </message>
    <message>
        <source>PERIOD is day and night, but a trial is measured in one of them, so the calibration may be too hopeful. Calibrate in 'Check against a survey', with the trial's PERIOD.</source>
        <translation>PERIOD 为昼夜两个时段，但海试只在其中一个时段进行，因此校准结果可能过于乐观。请在“用实测数据校核”中按海试的 PERIOD 校准。</translation>
    </message>
    <message>
        <source>PROJ cannot use a CRS here ({}). Save the layer in WGS 84 first.</source>
        <translation>PROJ 无法使用此处的 CRS（{}）。请先将图层另存为 WGS 84。</translation>
    </message>
    <message>
        <source>Page {} of {}</source>
        <translation>第 {} 页，共 {} 页</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Part of the area has no fix with this layout.</source>
        <translation>在此布局下，部分区域无法定位。</translation>
    </message>
    <message>
        <source>Part “{}”</source>
        <translation>分区“{}”</translation>
    </message>
    <message>
        <source>Parts (m)</source>
        <translation>各分量 (m)</translation>
    </message>
    <message>
        <source>Path loss between isotropic antennas</source>
        <translation>各向同性天线之间的路径损耗</translation>
    </message>
    <message>
        <source>Path loss exponent</source>
        <translation>路径损耗指数</translation>
    </message>
    <message>
        <source>Path profile</source>
        <translation>路径剖面</translation>
    </message>
    <message>
        <source>Path profile…</source>
        <translation>路径剖面…</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>传播路径</translation>
    </message>
    <message>
        <source>Percent of the year.</source>
        <translation>占全年的百分比。</translation>
    </message>
    <message>
        <source>Percent; 0 where the service is never available.</source>
        <translation>百分比；服务从不可用之处为 0。</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Pick it on the map, or write 'lon,lat [EPSG:4326]'.</source>
        <translation>在地图上选取，或写成“经度,纬度 [EPSG:4326]”。</translation>
    </message>
    <message>
        <source>Pin layout</source>
        <translation>固定布局</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Place of A2</source>
        <translation>A2 的位置</translation>
    </message>
    <message>
        <source>Planned stations</source>
        <translation>规划岸台</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>规划器</translation>
    </message>
    <message>
        <source>Plot the path from that station to here.</source>
        <translation>绘制从该岸台到此处的路径剖面。</translation>
    </message>
    <message>
        <source>Points along the path, each with what a ship there would receive.</source>
        <translation>沿路径的各点，含船舶在该处可接收到的信号。</translation>
    </message>
    <message>
        <source>Points in WGS 84.</source>
        <translation>WGS 84 坐标的点。</translation>
    </message>
    <message>
        <source>Points in any CRS, or a list or table of positions. Columns called name, power_kw, sigma_m, range_km, height_m, freq_khz and active set each station's own values.</source>
        <translation>任意 CRS 的点，或位置列表、表格。名为 name、power_kw、sigma_m、range_km、height_m、freq_khz 和 active 的列用于设置各岸台自己的值。</translation>
    </message>
    <message>
        <source>Points with the sea that each one's loss costs.</source>
        <translation>点图层，含各岸台停播所损失的海域。</translation>
    </message>
    <message>
        <source>Points, taken as given, with the same columns as stations.</source>
        <translation>点图层，按原位置使用，属性列与岸台的相同。</translation>
    </message>
    <message>
        <source>Points, taken as given. A column called cost gives each one its price.</source>
        <translation>点，按原样使用。名为 cost 的列给出各台址的造价。</translation>
    </message>
    <message>
        <source>Polygons or lines in any CRS. The default counts lakes and rivers as land.</source>
        <translation>任意 CRS 的多边形或线。默认海岸线把湖泊和河流算作陆地。</translation>
    </message>
    <message>
        <source>Polygons with band, gdop_min, gdop_max and area_km2.</source>
        <translation>多边形，含 band、gdop_min、gdop_max 和 area_km2 字段。</translation>
    </message>
    <message>
        <source>Polygons, or the lines of a fairway with CORRIDOR_KM. Results and statistics keep to the sea inside the area.</source>
        <translation>面，或配合 CORRIDOR_KM 使用的航道线。结果和统计仅限于该区域内的海域。</translation>
    </message>
    <message>
        <source>Polygons. The grid covers their bounds, on land too.</source>
        <translation>多边形。格网覆盖其外接范围，包括陆地。</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Position error (m)</source>
        <translation>定位误差 (m)</translation>
    </message>
    <message>
        <source>Position from {}, in {}: {}, going by {}.</source>
        <translation>位置取自 {}，坐标系为 {}：{}，依据是{}。</translation>
    </message>
    <message>
        <source>Position, WGS 84</source>
        <translation>位置，WGS 84</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Power falls as 1/dⁿ, and n is 2 in free space. The power law and line of sight use it.</source>
        <translation>功率按 1/dⁿ 衰减，自由空间中 n 为 2。用于幂律和视距模型。</translation>
    </message>
    <message>
        <source>Power in use</source>
        <translation>采用的功率</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>幂律</translation>
    </message>
    <message>
        <source>Power law, {}</source>
        <translation>幂律，{}</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Predicted R95</source>
        <translation>预测 R95</translation>
    </message>
    <message>
        <source>Predicted R95 (m)</source>
        <translation>预测 R95 (m)</translation>
    </message>
    <message>
        <source>Predicted with ShoreFix, {}.</source>
        <translation>由 ShoreFix 预测，{}。</translation>
    </message>
    <message>
        <source>Predicted, {:+.1f} dB</source>
        <translation>预测，{:+.1f} dB</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>编制</translation>
    </message>
    <message>
        <source>Print a chart sheet</source>
        <translation>打印图幅</translation>
    </message>
    <message>
        <source>Profile a radio path</source>
        <translation>分析传播路径剖面</translation>
    </message>
    <message>
        <source>Profile a route</source>
        <translation>分析航线剖面</translation>
    </message>
    <message>
        <source>Propagation</source>
        <translation>传播模型</translation>
    </message>
    <message>
        <source>Pseudorange</source>
        <translation>伪距</translation>
    </message>
    <message>
        <source>Pseudorange, which also serves time-difference systems, needs three stations. Range only, for two-way ranging or a synchronised clock, needs two.</source>
        <translation>伪距方式（也适用于时差系统）需要三个岸台。纯测距方式用于双向测距或时钟已同步的情形，需要两个。</translation>
    </message>
    <message>
        <source>Pulses (Loran)</source>
        <translation>脉冲（罗兰）</translation>
    </message>
    <message>
        <source>Puts a coverage map on a plotter or a globe, in the colours that it has in QGIS. The file's ending picks the format:
&lt;b&gt;.mbtiles&lt;/b&gt;: an overlay for OpenCPN and mobile plotters, with land clear.
&lt;b&gt;.kap&lt;/b&gt;: a Mercator BSB raster chart.
&lt;b&gt;.kmz&lt;/b&gt;: Google Earth, with a legend.
&lt;b&gt;.tif&lt;/b&gt;: a coloured Cloud Optimized GeoTIFF.
&lt;b&gt;.gpx&lt;/b&gt;: contours, zone outlines and stations for any plotter.
Zoomed out, a pixel shows the worst of its cells. Not for navigation.</source>
        <translation>将覆盖图按其在 QGIS 中的颜色导出到海图机或数字地球。格式由文件扩展名决定：
&lt;b&gt;.mbtiles&lt;/b&gt;：用于 OpenCPN 和移动端海图软件的叠加层，陆地透明。
&lt;b&gt;.kap&lt;/b&gt;：墨卡托投影的 BSB 光栅海图。
&lt;b&gt;.kmz&lt;/b&gt;：用于 Google Earth，带图例。
&lt;b&gt;.tif&lt;/b&gt;：彩色的云优化 GeoTIFF。
&lt;b&gt;.gpx&lt;/b&gt;：等值线、远近效应区轮廓和岸台，适用于任何海图机。
缩小显示时，每个像素取其所含像元的最差值。不得用于航行。</translation>
    </message>
    <message>
        <source>Quiet rural</source>
        <translation>宁静乡村</translation>
    </message>
    <message>
        <source>R95 is the circle that holds 95 % of fixes. 2DRMS holds 95 to 98 %.</source>
        <translation>R95 是包含 95% 定位点的圆的半径。2DRMS 包含 95% 至 98%。</translation>
    </message>
    <message>
        <source>R95 is {} m measured and {} m predicted; {} % of fixes are inside their circle.</source>
        <translation>R95 实测为 {} m，预测为 {} m；{}% 的定位点位于各自的预测圆内。</translation>
    </message>
    <message>
        <source>R95 is {} m measured, where the plan predicts no fix.</source>
        <translation>R95 实测为 {} m，而方案预测该处无法定位。</translation>
    </message>
    <message>
        <source>RAIM bounds one faulty station at a time.</source>
        <translation>RAIM 只针对同一时刻一个岸台故障的情形。</translation>
    </message>
    <message>
        <source>RAIM on board</source>
        <translation>船载 RAIM</translation>
    </message>
    <message>
        <source>RANGING by carrier phase is for LF and MF, from 10 to 3,000 kHz. Correct the frequency, or set RANGING to wide band.</source>
        <translation>RANGING 为载波相位时适用于 10 至 3,000 kHz 的低频和中频。请更正频率，或将 RANGING 设为宽带。</translation>
    </message>
    <message>
        <source>RANGING by pulses is for LF, from 10 to 300 kHz. Correct the frequency, or set RANGING to carrier phase for MF or to wide band for VHF and above.</source>
        <translation>RANGING 为脉冲时适用于 10 至 300 kHz 的低频。请更正频率，或更改 RANGING：中频用载波相位，甚高频及以上用宽带。</translation>
    </message>
    <message>
        <source>REFERENCE has a fix only every {:,.0f} s. The track is taken as straight between them, so turns add to the measured error.</source>
        <translation>REFERENCE 每 {:,.0f} s 才有一个定位点。各点之间的航迹按直线处理，因此转向会增大实测误差。</translation>
    </message>
    <message>
        <source>REFERENCE has no position at the time of {:,} records, which have no error.</source>
        <translation>有 {:,} 条记录在 REFERENCE 中没有同一时刻的位置，因此没有误差值。</translation>
    </message>
    <message>
        <source>REFERENCE holds {} vessels. Only {} is used, whose track is nearest to that of LOG, at a median of {:,.1f} m. Check that it is the vessel of the trial.</source>
        <translation>REFERENCE 含有 {} 艘船。仅使用 {}，其航迹与 LOG 的最接近，距离中位数为 {:,.1f} m。请确认它就是海试船。</translation>
    </message>
    <message>
        <source>REFERENCE_STATIONS is ignored by the maps and shares, as CORRECTIONS is '{}'. Only a report's table of the other levels uses it.</source>
        <translation>由于 CORRECTIONS 为“{}”，地图和各比例忽略 REFERENCE_STATIONS。只有报告中其他修正级别的对照表会用到它。</translation>
    </message>
    <message>
        <source>REFERENCE_STATIONS: no station is heard at {}, so no correction comes from there. Check the position and the CRS.</source>
        <translation>REFERENCE_STATIONS：在 {} 接收不到任何岸台，因此它不提供修正。请检查位置和 CRS。</translation>
    </message>
    <message>
        <source>RMS bandwidth, as a share of the bandwidth</source>
        <translation>均方根带宽占带宽的比例</translation>
    </message>
    <message>
        <source>ROUTE: all or part of {} lies outside the sheet.</source>
        <translation>ROUTE：{} 全部或部分位于图幅之外。</translation>
    </message>
    <message>
        <source>ROUTE: every station is over {:,.0f} km from {}. Check its place and its CRS.</source>
        <translation>ROUTE：每个岸台距 {1} 都超过 {0:,.0f} km。请检查其位置和 CRS。</translation>
    </message>
    <message>
        <source>ROUTE: too few stations reach {} for a fix. Check its place, and their ranges.</source>
        <translation>ROUTE：能到达 {} 的岸台太少，无法定位。请检查其位置和岸台的作用距离。</translation>
    </message>
    <message>
        <source>Radiated power</source>
        <translation>辐射功率</translation>
    </message>
    <message>
        <source>Radiated power (ERP)</source>
        <translation>有效辐射功率 (ERP)</translation>
    </message>
    <message>
        <source>Radiated power; ERP under diffraction</source>
        <translation>辐射功率；绕射模型下为 ERP</translation>
    </message>
    <message>
        <source>Range (km)</source>
        <translation>距离 (km)</translation>
    </message>
    <message>
        <source>Range only</source>
        <translation>纯测距</translation>
    </message>
    <message>
        <source>Range, m</source>
        <translation>测距（m）</translation>
    </message>
    <message>
        <source>Ranging</source>
        <translation>测距模型</translation>
    </message>
    <message>
        <source>Ranging error</source>
        <translation>测距误差</translation>
    </message>
    <message>
        <source>Ranging error or its floor, 1σ</source>
        <translation>测距误差或其下限，1σ</translation>
    </message>
    <message>
        <source>Ranging error, 1σ</source>
        <translation>测距误差，1σ</translation>
    </message>
    <message>
        <source>Rare states that were not solved</source>
        <translation>未求解的罕见状态</translation>
    </message>
    <message>
        <source>Rare states with several stations off were not solved, and count as lost. The probability that was left out is at most {} % in the compliant sea and at those points, so the true availability is at most that much higher.</source>
        <translation>多个岸台同时停播的罕见状态未作求解，一律计为损失。在合规海域和上述各点，被略去的概率至多为 {}%，因此真实可用性至多高出这么多。</translation>
    </message>
    <message>
        <source>Read as {}.</source>
        <translation>读取格式：{}。</translation>
    </message>
    <message>
        <source>Read-only: work on a scratch copy</source>
        <translation>只读：改用临时副本</translation>
    </message>
    <message>
        <source>Receiver's floor</source>
        <translation>接收机电平下限</translation>
    </message>
    <message>
        <source>Receiver's floor, in the log's unit</source>
        <translation>接收机电平下限，单位同记录文件</translation>
    </message>
    <message>
        <source>Recommendation ITU-R P.1147: the median sky wave at night.</source>
        <translation>ITU-R P.1147 建议书：夜间天波中值。</translation>
    </message>
    <message>
        <source>Recommendation ITU-R P.1812: the delta-Bullington loss of diffraction.</source>
        <translation>ITU-R P.1812 建议书：Δ-布林顿法绕射损耗。</translation>
    </message>
    <message>
        <source>Recommendation ITU-R P.368: the ground wave, with Millington's method for paths over both land and sea. The curves are from NTIA's program LFMF.</source>
        <translation>ITU-R P.368 建议书：地波传播，陆海混合路径采用米林顿法。曲线取自 NTIA 的 LFMF 程序。</translation>
    </message>
    <message>
        <source>Recommendation ITU-R P.372: the noise of lightning, and man-made noise.</source>
        <translation>ITU-R P.372 建议书：雷电噪声和人为噪声。</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录序号</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录数</translation>
    </message>
    <message>
        <source>Records used</source>
        <translation>使用的记录数</translation>
    </message>
    <message>
        <source>Records within the error (%)</source>
        <translation>误差不超过该值的记录 (%)</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考记录</translation>
    </message>
    <message>
        <source>Reference log</source>
        <translation>参考记录文件</translation>
    </message>
    <message>
        <source>Reference station</source>
        <translation>差分基准站</translation>
    </message>
    <message>
        <source>Reference station '{}'</source>
        <translation>差分基准站“{}”</translation>
    </message>
    <message>
        <source>Reference station {}</source>
        <translation>差分基准站 {}</translation>
    </message>
    <message>
        <source>Reference stations</source>
        <translation>差分基准站</translation>
    </message>
    <message>
        <source>Reference stations correct the delay over land, which only the ground wave predicts. Choose an LF or MF SYSTEM, or set PROPAGATION to the ground wave.</source>
        <translation>差分基准站修正的是陆地附加时延，而只有地波模型能预测该时延。请选择低频或中频的 SYSTEM，或将 PROPAGATION 设为地波。</translation>
    </message>
    <message>
        <source>Reference {}</source>
        <translation>基准站 {}</translation>
    </message>
    <message>
        <source>References</source>
        <translation>参考文献</translation>
    </message>
    <message>
        <source>Remedies were tried only for the {} parts that comply least.</source>
        <translation>仅对符合率最低的 {} 个分区试算了改进措施。</translation>
    </message>
    <message>
        <source>Remedy A is the smallest set of changes that was found to meet the requirement.</source>
        <translation>措施 A 是所找到的能满足要求的最小改动组合。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Remove station</source>
        <translation>删除岸台</translation>
    </message>
    <message>
        <source>Remove the selected station.</source>
        <translation>删除选中的岸台。</translation>
    </message>
    <message>
        <source>Remove these values from the plan.</source>
        <translation>从方案中移除这些值。</translation>
    </message>
    <message>
        <source>Repeatability is the scatter of the fixes alone. Each other level gives the error of the true position, for a receiver with those corrections. It needs the ground wave.</source>
        <translation>重复精度只反映定位结果的离散程度。其他各级别给出接收机采用相应修正时相对真实位置的误差，需要地波模型。</translation>
    </message>
    <message>
        <source>Repeatability only</source>
        <translation>仅重复精度</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>Requirement met</source>
        <translation>是否满足要求</translation>
    </message>
    <message>
        <source>Residential</source>
        <translation>居民区</translation>
    </message>
    <message>
        <source>Residual, 1σ (m)</source>
        <translation>残差，1σ (m)</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>版次</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Root sum of squares</source>
        <translation>方和根</translation>
    </message>
    <message>
        <source>Round the stations</source>
        <translation>岸台周围</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>航线</translation>
    </message>
    <message>
        <source>Route '{}': {}</source>
        <translation>航线“{}”：{}</translation>
    </message>
    <message>
        <source>Route not served</source>
        <translation>未达标航段</translation>
    </message>
    <message>
        <source>Route problems</source>
        <translation>航线问题</translation>
    </message>
    <message>
        <source>Route profile</source>
        <translation>航线剖面</translation>
    </message>
    <message>
        <source>Route {}</source>
        <translation>航线 {}</translation>
    </message>
    <message>
        <source>Route “{}”</source>
        <translation>航线“{}”</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>航线</translation>
    </message>
    <message>
        <source>Row {} is a comment.</source>
        <translation>第 {} 行是注释。</translation>
    </message>
    <message>
        <source>Row {} is taken for a title, note or total, and left out: {}</source>
        <translation>第 {} 行被视为标题、注释或合计，已略去：{}</translation>
    </message>
    <message>
        <source>Row {} is taken for a title: {}</source>
        <translation>第 {} 行被视为标题：{}</translation>
    </message>
    <message>
        <source>Row {} names a datum, which is not used. Check CRS.</source>
        <translation>第 {} 行注明了大地基准，但未被使用。请检查 CRS。</translation>
    </message>
    <message>
        <source>Row {} names {}, so that is taken as the CRS. If not, set CRS.</source>
        <translation>第 {} 行注明了 {}，因此将其用作 CRS。若不对，请设置 CRS。</translation>
    </message>
    <message>
        <source>Row {} of INPUT is not a waypoint: {}. Correct it, or remove it.</source>
        <translation>INPUT 的第 {} 行不是航路点：{}。请更正或删除该行。</translation>
    </message>
    <message>
        <source>Row {} speaks of south or west, which changes no sign. If it should, put S or W in the headings.</source>
        <translation>第 {} 行提到南纬或西经，但不会改变正负号。如需改变，请在列名中写上 S 或 W。</translation>
    </message>
    <message>
        <source>Row {}: check the position, because {}.</source>
        <translation>第 {} 行：请核对位置，因为{}。</translation>
    </message>
    <message>
        <source>Row {}: {} has no field strength, so it does not give the station's power. It is read as range_km, unless the row has another range.</source>
        <translation>第 {} 行：{} 没有对应的场强，因此不能据此得出台站功率。除非该行另有作用距离，否则按 range_km 读取。</translation>
    </message>
    <message>
        <source>Row {}: {}.</source>
        <translation>第 {} 行：{}。</translation>
    </message>
    <message>
        <source>Row {}: {}. It is not used.</source>
        <translation>第 {} 行：{}。该值未使用。</translation>
    </message>
    <message>
        <source>Rows at 0, 0 have no real position, and are left out: {}.</source>
        <translation>位于 0, 0 的行没有真实位置，已略去：{}。</translation>
    </message>
    <message>
        <source>Rows far outside the area of {}: {}. Check CRS and the columns' order.</source>
        <translation>以下各行远在 {} 的适用范围之外：{}。请检查 CRS 和列的顺序。</translation>
    </message>
    <message>
        <source>Rows of the log</source>
        <translation>记录文件的行</translation>
    </message>
    <message>
        <source>Run 'conda install -c conda-forge {0}' in QGIS's environment, and restart QGIS.</source>
        <translation>请在 QGIS 所在的环境中运行“conda install -c conda-forge {0}”，然后重启 QGIS。</translation>
    </message>
    <message>
        <source>Run 'python -m pip install {}'.</source>
        <translation>请运行“python -m pip install {}”。</translation>
    </message>
    <message>
        <source>Runner-up layouts</source>
        <translation>备选布局</translation>
    </message>
    <message>
        <source>Rural</source>
        <translation>乡村</translation>
    </message>
    <message>
        <source>SHEET is '{}', but INPUT has only {}.</source>
        <translation>SHEET 为“{}”，但 INPUT 只有 {}。</translation>
    </message>
    <message>
        <source>SHIP is off the Earth.</source>
        <translation>SHIP 不在地球范围内。</translation>
    </message>
    <message>
        <source>SHIP is on land, by the coastline; the default one counts lakes and rivers as land. Check its place, and COASTLINE.</source>
        <translation>依据海岸线，SHIP 位于陆地上；默认海岸线把湖泊和河流算作陆地。请检查其位置和 COASTLINE。</translation>
    </message>
    <message>
        <source>SHIP is read in {}.</source>
        <translation>SHIP 按 {} 读取。</translation>
    </message>
    <message>
        <source>SHIP is required.</source>
        <translation>必须给出 SHIP。</translation>
    </message>
    <message>
        <source>SHIP is {:,.0f} km from station '{}', and a path must be from 1 m to {:,.0f} km long. Check its place and its CRS.</source>
        <translation>SHIP 距岸台“{1}”{0:,.0f} km，而路径长度必须在 1 m 至 {2:,.0f} km 之间。请检查其位置和 CRS。</translation>
    </message>
    <message>
        <source>SNR, as MIN_SNR_DB</source>
        <translation>信噪比，单位同 MIN_SNR_DB</translation>
    </message>
    <message>
        <source>STATION is '{}', but no active station has that name. They are: {}.</source>
        <translation>STATION 为“{}”，但启用的岸台中没有此名称。现有岸台：{}。</translation>
    </message>
    <message>
        <source>STATION is ignored, as LOG names the station of each record.</source>
        <translation>已忽略 STATION，因为 LOG 注明了每条记录所属的岸台。</translation>
    </message>
    <message>
        <source>STATIONS has no active station. Check its selection, filter and 'active' column.</source>
        <translation>STATIONS 没有启用的岸台。请检查其选择、过滤器和“active”列。</translation>
    </message>
    <message>
        <source>STATIONS has no active station. Check its selection, filter and 'active'.</source>
        <translation>STATIONS 没有启用的岸台。请检查其选择、过滤器和“active”。</translation>
    </message>
    <message>
        <source>STATIONS has {:,} active stations, and a delay grid holds {}. Select fewer.</source>
        <translation>STATIONS 有 {:,} 个启用的岸台，而时延格网最多容纳 {} 个。请少选一些。</translation>
    </message>
    <message>
        <source>STEP_KM gives more than {:,} points, the limit. Use {:.2g} km or more.</source>
        <translation>按此 STEP_KM，点数超过上限 {:,}。请使用不小于 {:.2g} km 的步长。</translation>
    </message>
    <message>
        <source>Say, proposed sites beside the existing ones.</source>
        <translation>例如现有岸台之外的拟建台址。</translation>
    </message>
    <message>
        <source>Says where shipping routes are served, and elsewhere why not. It gives accuracy and its parts, GDOP, the near-far ratio and twin fixes along them. With a &lt;b&gt;requirement&lt;/b&gt;, it also gives integrity, availability and continuity.
Each leg is the shortest path on the ellipsoid between two vertices. To follow a rhumb line, densify the route in a Mercator CRS first. Points on land have no values.</source>
        <translation>说明航线在何处达标，以及其余部分未达标的原因，并给出沿线的精度及其各分量、GDOP、远近比和镜像解。选定&lt;b&gt;要求&lt;/b&gt;后，还给出完好性、可用性和连续性。
相邻两个顶点之间取椭球面上的最短路径。如需沿恒向线，请先在墨卡托 CRS 中加密航线。陆地上的点没有数值。</translation>
    </message>
    <message>
        <source>Says whether a service area meets a requirement, by night and by day, in one document that can be signed.
&lt;b&gt;Pick the stations, the system, the area and the requirement, and press Run.&lt;/b&gt;
The first page has the verdict on each criterion, the worst outage, the routes, the guessed values and the map. Then come the details, the build list, the method, a sheet for each site, and every setting. If the plan fails, it says where and why, and which change would help most.
A feature of the area with a value in the column 'requirement' or 'accuracy_m' gets its own verdict.</source>
        <translation>用一份可签署的文件说明服务区在夜间和白天是否满足要求。
&lt;b&gt;选择岸台、系统、区域和要求，然后点击“运行”。&lt;/b&gt;
首页给出各项指标的结论、最不利的停播、航线、估计值和地图。其后是详细结果、建设清单、方法、各台址的资料和全部设置。若方案不满足要求，报告会说明位置和原因，以及哪项改动最有效。
区域中“requirement”或“accuracy_m”列有值的要素会单独得出结论。</translation>
    </message>
    <message>
        <source>Scatter (dB)</source>
        <translation>离散度 (dB)</translation>
    </message>
    <message>
        <source>Scatter of the level (dB)</source>
        <translation>电平的离散度 (dB)</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Scores by station count.</source>
        <translation>不同岸台数量下的得分。</translation>
    </message>
    <message>
        <source>Sea</source>
        <translation>海域</translation>
    </message>
    <message>
        <source>Sea (km²)</source>
        <translation>海域面积 (km²)</translation>
    </message>
    <message>
        <source>Sea in near-far zones: {}.</source>
        <translation>处于远近效应区的海域：{}。</translation>
    </message>
    <message>
        <source>Sea is gained without a station that drowns more than it serves.</source>
        <translation>若岸台压制的海域多于其服务的海域，则它停播时达标海域反而增加。</translation>
    </message>
    <message>
        <source>Sea of average salinity</source>
        <translation>平均盐度海水</translation>
    </message>
    <message>
        <source>Sea of low salinity</source>
        <translation>低盐度海水</translation>
    </message>
    <message>
        <source>Sea on which a station is heard (%)</source>
        <translation>可接收岸台的海域 (%)</translation>
    </message>
    <message>
        <source>Sea on which any station is heard: {}.</source>
        <translation>可接收任一岸台的海域：{}。</translation>
    </message>
    <message>
        <source>Sea on which {} is heard: {}.</source>
        <translation>可接收 {} 的海域：{}。</translation>
    </message>
    <message>
        <source>Sea polygons with station, severity and area_km2.</source>
        <translation>海域多边形，含 station、severity 和 area_km2 字段。</translation>
    </message>
    <message>
        <source>Sea served to {:g} m: {}.</source>
        <translation>海域的 {:g} m 达标率：{}。</translation>
    </message>
    <message>
        <source>Sea served with any one station off: {} %.</source>
        <translation>任一岸台停播时仍达标的海域：{} %。</translation>
    </message>
    <message>
        <source>Sea that meets every criterion: {} %.</source>
        <translation>满足全部指标的海域：{} %。</translation>
    </message>
    <message>
        <source>Sea that meets it (%)</source>
        <translation>满足该指标的海域（%）</translation>
    </message>
    <message>
        <source>Sea that must be served</source>
        <translation>要求的达标率</translation>
    </message>
    <message>
        <source>Sea that no reference station could serve (%)</source>
        <translation>任何差分基准站都无法使其达标的海域（%）</translation>
    </message>
    <message>
        <source>Sea that no single outage takes out of service: {}.</source>
        <translation>任一单台停播时都达标的海域：{}。</translation>
    </message>
    <message>
        <source>Sea with a higher GDOP is neither served nor covered.</source>
        <translation>几何精度因子 (GDOP) 高于此值的海域既不算达标，也不算覆盖。</translation>
    </message>
    <message>
        <source>Sea, with the Earth's bulge</source>
        <translation>海面，含地球凸起</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>季节</translation>
    </message>
    <message>
        <source>Sector's half-power width</source>
        <translation>扇区的半功率宽度</translation>
    </message>
    <message>
        <source>Sector's true bearing</source>
        <translation>扇区的真方位</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Selected reference station</source>
        <translation>所选差分基准站</translation>
    </message>
    <message>
        <source>Selected station</source>
        <translation>选中的岸台</translation>
    </message>
    <message>
        <source>September to November</source>
        <translation>9 月至 11 月</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>达标</translation>
    </message>
    <message>
        <source>Served (% of the length at sea)</source>
        <translation>达标率（占海上航程的 %）</translation>
    </message>
    <message>
        <source>Served (%)</source>
        <translation>达标率 (%)</translation>
    </message>
    <message>
        <source>Served after calibration (%)</source>
        <translation>校准后的达标率 (%)</translation>
    </message>
    <message>
        <source>Served before calibration (%)</source>
        <translation>校准前的达标率 (%)</translation>
    </message>
    <message>
        <source>Served by clear paths alone: {} %. Any further service relies on signals that bend over land or the horizon. Their detour is counted in the error, but their echoes are not.</source>
        <translation>仅使用通视路径的达标率：{} %。超出此值的部分依赖绕过陆地或地平线的信号。其绕行距离已计入误差，但回波未计入。</translation>
    </message>
    <message>
        <source>Served by clear paths alone: {} %. This plan uses no blocked path.</source>
        <translation>仅使用通视路径的达标率：{} %。本方案不使用受遮挡的路径。</translation>
    </message>
    <message>
        <source>Served by the best layout (%)</source>
        <translation>最佳布局的达标率 (%)</translation>
    </message>
    <message>
        <source>Served sea</source>
        <translation>达标海域</translation>
    </message>
    <message>
        <source>Served sea lost (km²)</source>
        <translation>损失的达标海域 (km²)</translation>
    </message>
    <message>
        <source>Served share of the area (%)</source>
        <translation>服务区达标率 (%)</translation>
    </message>
    <message>
        <source>Served to {:g} m</source>
        <translation>{:g} m 达标情况</translation>
    </message>
    <message>
        <source>Served to {:g} m (%)</source>
        <translation>{:g} m 达标率 (%)</translation>
    </message>
    <message>
        <source>Served to {:g} m by day (%)</source>
        <translation>白天 {:g} m 达标率 (%)</translation>
    </message>
    <message>
        <source>Served to {:g} m by day and night (%)</source>
        <translation>昼夜 {:g} m 达标率 (%)</translation>
    </message>
    <message>
        <source>Served to {:g} m by night (%)</source>
        <translation>夜间 {:g} m 达标率 (%)</translation>
    </message>
    <message>
        <source>Served whichever one is off</source>
        <translation>任一岸台停播仍达标</translation>
    </message>
    <message>
        <source>Served whichever one is off (%)</source>
        <translation>任一岸台停播时的达标率 (%)</translation>
    </message>
    <message>
        <source>Served with any one station off (%)</source>
        <translation>任一岸台停播时仍达标 (%)</translation>
    </message>
    <message>
        <source>Served with one station off</source>
        <translation>一个岸台停播时的达标情况</translation>
    </message>
    <message>
        <source>Served, but with a twin fix</source>
        <translation>达标但存在镜像解</translation>
    </message>
    <message>
        <source>Served.</source>
        <translation>达标。</translation>
    </message>
    <message>
        <source>Served: with the unheard and the drowned stations left out, there is a fix with a GDOP of {:g} or less, and within {:g} m ({}). Elsewhere the first cause is shown.</source>
        <translation>达标是指：不计不可接收和被压制的岸台，仍能定位，GDOP 不大于 {:g}，且误差在 {:g} m（{}）以内。未达标处显示首要原因。</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>达标情况</translation>
    </message>
    <message>
        <source>Service area</source>
        <translation>服务区</translation>
    </message>
    <message>
        <source>Set this if the headings name no unit, or to choose among several units.</source>
        <translation>列标题未注明单位，或需要在多种单位中选择时，请设置此项。</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Share of the area that it reaches</source>
        <translation>信号可达的服务区比例</translation>
    </message>
    <message>
        <source>Share of the area that must comply (%)</source>
        <translation>须合规的区域比例（%）</translation>
    </message>
    <message>
        <source>Share of the area to be served (%)</source>
        <translation>服务区要求的达标率 (%)</translation>
    </message>
    <message>
        <source>Share of the time</source>
        <translation>时间百分比</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>图幅</translation>
    </message>
    <message>
        <source>Sheet: {}</source>
        <translation>图幅：{}</translation>
    </message>
    <message>
        <source>Ship</source>
        <translation>船舶</translation>
    </message>
    <message>
        <source>Ship antenna above the sea</source>
        <translation>船载天线距海面高度</translation>
    </message>
    <message>
        <source>Ship's antenna</source>
        <translation>船载天线</translation>
    </message>
    <message>
        <source>Ship's distance from A2 (km)</source>
        <translation>船舶距 A2 的距离 (km)</translation>
    </message>
    <message>
        <source>Shore that the DEM does not cover gets no candidates.</source>
        <translation>DEM 范围之外的海岸不设候选台址。</translation>
    </message>
    <message>
        <source>ShoreFix assessment</source>
        <translation>ShoreFix 合规评估</translation>
    </message>
    <message>
        <source>ShoreFix coverage</source>
        <translation>ShoreFix 覆盖分析</translation>
    </message>
    <message>
        <source>ShoreFix delay corrections</source>
        <translation>ShoreFix 时延改正</translation>
    </message>
    <message>
        <source>ShoreFix failed. The log panel has the details.</source>
        <translation>ShoreFix 运行失败。详情见日志信息面板。</translation>
    </message>
    <message>
        <source>ShoreFix help</source>
        <translation>ShoreFix 帮助</translation>
    </message>
    <message>
        <source>ShoreFix layout study</source>
        <translation>ShoreFix 布局分析</translation>
    </message>
    <message>
        <source>ShoreFix needs the Python package {}, which could not be imported ({}).</source>
        <translation>ShoreFix 需要 Python 包 {}，但无法导入（{}）。</translation>
    </message>
    <message>
        <source>ShoreFix outage study</source>
        <translation>ShoreFix 停播分析</translation>
    </message>
    <message>
        <source>ShoreFix path profile: {}</source>
        <translation>ShoreFix 路径剖面：{}</translation>
    </message>
    <message>
        <source>ShoreFix planner</source>
        <translation>ShoreFix 规划器</translation>
    </message>
    <message>
        <source>ShoreFix planner: drag stations and watch coverage</source>
        <translation>ShoreFix 规划器：拖动岸台，实时查看覆盖情况</translation>
    </message>
    <message>
        <source>ShoreFix raster</source>
        <translation>ShoreFix 栅格</translation>
    </message>
    <message>
        <source>ShoreFix reference stations</source>
        <translation>ShoreFix 差分基准站</translation>
    </message>
    <message>
        <source>ShoreFix route profile</source>
        <translation>ShoreFix 航线剖面</translation>
    </message>
    <message>
        <source>ShoreFix signal</source>
        <translation>ShoreFix 信号分析</translation>
    </message>
    <message>
        <source>ShoreFix signal: {}</source>
        <translation>ShoreFix 信号分析：{}</translation>
    </message>
    <message>
        <source>ShoreFix site choice</source>
        <translation>ShoreFix 台址选择</translation>
    </message>
    <message>
        <source>ShoreFix survey check</source>
        <translation>ShoreFix 实测校核</translation>
    </message>
    <message>
        <source>Short breaks</source>
        <translation>短时中断</translation>
    </message>
    <message>
        <source>Shortest way over the ground (a taut string)</source>
        <translation>越过地面的最短路径（拉紧的绳线）</translation>
    </message>
    <message>
        <source>Show GDOP</source>
        <translation>显示 GDOP</translation>
    </message>
    <message>
        <source>Show the accuracy</source>
        <translation>显示精度</translation>
    </message>
    <message>
        <source>Show the layers underneath</source>
        <translation>显示下方图层</translation>
    </message>
    <message>
        <source>Show what is served</source>
        <translation>显示达标情况</translation>
    </message>
    <message>
        <source>Show what meets the requirement</source>
        <translation>显示是否满足性能要求</translation>
    </message>
    <message>
        <source>Shows how baseline length, angle and station count set GDOP, before any site is chosen.
A2 is the middle station, and the ship lies straight out from it. A1 and A3 stand on either side, each baseline at the same angle to the line from A2 to the ship: 90° is a straight coast, and less is a bay.
The report plots each trade-off, and shows where a fix has a twin: a second position that fits the same measurements. To put the layout on the map, give the position of A2 and the bearing to the ship, and ask for the stations.</source>
        <translation>在选择台址之前，说明基线长度、夹角和岸台数量如何决定几何精度因子 (GDOP)。
A2 是中间的岸台，船舶位于其正前方。A1 和 A3 分居两侧，两条基线与 A2 至船舶的连线成相同的夹角：90° 相当于平直海岸，小于 90° 相当于海湾。
报告会绘出各项权衡的曲线，并显示何处的定位存在镜像解，即符合相同测量值的第二个位置。如需将布局放到地图上，请给出 A2 的位置和至船舶的方位，并选择输出岸台。</translation>
    </message>
    <message>
        <source>Shows whether one ship hears one station, and why, with the link budget.
Under &lt;b&gt;diffraction&lt;/b&gt; it plots the ground, the Earth's bulge, the ray, the first Fresnel zone, the main obstacle and the detour over it; power is then ERP. Under the &lt;b&gt;ground wave&lt;/b&gt; it plots land and sea, and the field and the delay along the path.</source>
        <translation>说明某一船舶能否接收某一岸台及其原因，并给出链路预算。
采用&lt;b&gt;绕射&lt;/b&gt;模型时，绘出地面、地球凸起、射线、第一菲涅耳区、主要障碍物及越过它的绕行路径；此时功率为 ERP。采用&lt;b&gt;地波&lt;/b&gt;模型时，绘出海陆分布以及沿路径的场强和时延。</translation>
    </message>
    <message>
        <source>Signal K values that are not the vessel's position</source>
        <translation>不是船位的 Signal K 数值</translation>
    </message>
    <message>
        <source>Signal-to-noise ratio</source>
        <translation>信噪比</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>台址</translation>
    </message>
    <message>
        <source>Site sheets</source>
        <translation>台址资料</translation>
    </message>
    <message>
        <source>Site {}</source>
        <translation>台址 {}</translation>
    </message>
    <message>
        <source>Sites…</source>
        <translation>选址…</translation>
    </message>
    <message>
        <source>Sky wave</source>
        <translation>天波</translation>
    </message>
    <message>
        <source>Sky wave above the ground wave</source>
        <translation>天波高出地波</translation>
    </message>
    <message>
        <source>Sky wave, with every station on</source>
        <translation>天波（全部岸台工作）</translation>
    </message>
    <message>
        <source>Some CANDIDATES have a cost, but these have none: {}. Fill in their column 'cost', or give SITE_COST for them.</source>
        <translation>CANDIDATES 中部分台址有造价，但以下台址没有：{}。请填写其“cost”列，或用 SITE_COST 给出造价。</translation>
    </message>
    <message>
        <source>Some delays in INPUT are empty, no number, or a code such as -999, and are left out: rows {}.</source>
        <translation>INPUT 中有些时延为空、不是数字或是 -999 之类的代码，已略去：第 {} 行。</translation>
    </message>
    <message>
        <source>Some rows are in {}, as they say.</source>
        <translation>部分行按其自身的注明采用 {}。</translation>
    </message>
    <message>
        <source>Source of integrity</source>
        <translation>完好性来源</translation>
    </message>
    <message>
        <source>Spreading in free space, from 1 km</source>
        <translation>自由空间扩散损耗，自 1 km 起</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>岸台</translation>
    </message>
    <message>
        <source>Station '{}'</source>
        <translation>岸台“{}”</translation>
    </message>
    <message>
        <source>Station '{}' has a {} of {:.10g}, but {}</source>
        <translation>岸台“{}”的 {} 为 {:.10g}，但{}</translation>
    </message>
    <message>
        <source>Station '{}' has only one of azimuth_deg and beam_deg. Give both for a sector antenna, or neither for one that is all round.</source>
        <translation>岸台“{}”只给出了 azimuth_deg 和 beam_deg 中的一个。扇区天线请两者都给出，全向天线请两者都留空。</translation>
    </message>
    <message>
        <source>Station '{}' is far from all the others. Check its signs and hemispheres, and that latitude and longitude are not swapped.</source>
        <translation>岸台“{}”远离其他所有岸台。请检查其坐标的正负号和半球，以及经纬度是否颠倒。</translation>
    </message>
    <message>
        <source>Station '{}': {}</source>
        <translation>岸台“{}”：{}</translation>
    </message>
    <message>
        <source>Station antenna above the ground</source>
        <translation>岸台天线离地高度</translation>
    </message>
    <message>
        <source>Station antenna above the sea</source>
        <translation>岸台天线海拔高度</translation>
    </message>
    <message>
        <source>Station list</source>
        <translation>岸台列表</translation>
    </message>
    <message>
        <source>Station lists ({});;All files (*)</source>
        <translation>岸台列表 ({});;所有文件 (*)</translation>
    </message>
    <message>
        <source>Station of the log</source>
        <translation>记录所属的岸台</translation>
    </message>
    <message>
        <source>Station or pair</source>
        <translation>岸台或台对</translation>
    </message>
    <message>
        <source>Station ranking</source>
        <translation>岸台重要性排序</translation>
    </message>
    <message>
        <source>Station {}</source>
        <translation>岸台 {}</translation>
    </message>
    <message>
        <source>Station's antenna</source>
        <translation>岸台天线</translation>
    </message>
    <message>
        <source>Station's name</source>
        <translation>岸台名称</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>岸台</translation>
    </message>
    <message>
        <source>Stations added along the baselines, beside as many set evenly round the ship.</source>
        <translation>沿基线增设岸台，与同样数量的岸台均匀环绕船舶的情形对比。</translation>
    </message>
    <message>
        <source>Stations are taken to fail independently. A loss of timing or of mains power, ice, slow repairs in winter, jamming and the ship's own receiver are not counted.</source>
        <translation>假定各岸台的故障相互独立。未计入授时或市电中断、覆冰、冬季维修缓慢、人为干扰以及船载接收机自身的故障。</translation>
    </message>
    <message>
        <source>Stations at each place</source>
        <translation>各位置的岸台</translation>
    </message>
    <message>
        <source>Stations at one spot: {}. Each counts as a measurement of its own, but they give only one bearing. Remove any that is listed twice.</source>
        <translation>以下岸台位于同一地点：{}。它们各算一个独立观测量，但只提供一个方位。如有重复列出的，请删除。</translation>
    </message>
    <message>
        <source>Stations from {}.</source>
        <translation>岸台取自 {}。</translation>
    </message>
    <message>
        <source>Stations in the fix</source>
        <translation>参与定位的岸台数</translation>
    </message>
    <message>
        <source>Stations in the fix: {}, of the {} needed.</source>
        <translation>参与定位的岸台：{} 个，需要 {} 个。</translation>
    </message>
    <message>
        <source>Step (km)</source>
        <translation>步长 (km)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Stop at the fewest sites that reach it.</source>
        <translation>以能达到该目标的最少台址数为止。</translation>
    </message>
    <message>
        <source>Stop mapping compliance, and show what is served.</source>
        <translation>停止绘制符合性，改为显示达标情况。</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>航段</translation>
    </message>
    <message>
        <source>Stretches not served</source>
        <translation>未达标航段</translation>
    </message>
    <message>
        <source>Strongest bearable sky wave</source>
        <translation>可容忍的最强天波</translation>
    </message>
    <message>
        <source>Strongest field</source>
        <translation>最强场强</translation>
    </message>
    <message>
        <source>Strongest over weakest usable, in dB.</source>
        <translation>最强信号与最弱可用信号之比，单位为 dB。</translation>
    </message>
    <message>
        <source>Study a three-station layout</source>
        <translation>分析三岸台布局</translation>
    </message>
    <message>
        <source>Subtract the cable's loss. It is used by wide-band ranging, and for levels in dBm.</source>
        <translation>请扣除馈线损耗。用于宽带测距，以及以 dBm 表示的电平。</translation>
    </message>
    <message>
        <source>Such as big5. Left empty, it is worked out.</source>
        <translation>例如 big5。留空则自动判断。</translation>
    </message>
    <message>
        <source>Survey ({})</source>
        <translation>实测（{}）</translation>
    </message>
    <message>
        <source>Survey log</source>
        <translation>实测记录文件</translation>
    </message>
    <message>
        <source>Survey records</source>
        <translation>实测记录</translation>
    </message>
    <message>
        <source>Swamped by its sky wave</source>
        <translation>被自身天波淹没</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>关闭岸台</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>启用岸台</translation>
    </message>
    <message>
        <source>Switch station off</source>
        <translation>关闭岸台</translation>
    </message>
    <message>
        <source>Switch station on</source>
        <translation>启用岸台</translation>
    </message>
    <message>
        <source>Switch the selected station off or on.</source>
        <translation>关闭或开启选中的岸台。</translation>
    </message>
    <message>
        <source>Switched off by 'active': {}.</source>
        <translation>以下岸台已由“active”关闭：{}。</translation>
    </message>
    <message>
        <source>System</source>
        <translation>系统</translation>
    </message>
    <message>
        <source>TARGET_CRS ({}) cannot show the whole area: its edge runs through it. Leave TARGET_CRS empty, choose one centred on the area, or give a smaller EXTENT.</source>
        <translation>TARGET_CRS（{}）无法显示整个区域：其边界从区域中穿过。请将 TARGET_CRS 留空、选择以该区域为中心的坐标系，或提供更小的 EXTENT。</translation>
    </message>
    <message>
        <source>TARGET_CRS must be a projected CRS. Choose one, or leave it empty.</source>
        <translation>TARGET_CRS 必须是投影 CRS。请选择一个，或留空。</translation>
    </message>
    <message>
        <source>TARGET_CRS stretches this area: a cell of {:g} map metres is {:,.1f} m on the ground at the centre. Values and areas are still true.</source>
        <translation>TARGET_CRS 使该区域变形：图上 {:g} 米的像元在区域中心对应实地 {:,.1f} m。数值和面积仍然正确。</translation>
    </message>
    <message>
        <source>TARGET_SERVED_PERCENT of {:g} was not reached: the best layout found serves {} %.</source>
        <translation>未达到 TARGET_SERVED_PERCENT {:g}：找到的最佳布局达标率为 {} %。</translation>
    </message>
    <message>
        <source>Table {}. {}</source>
        <translation>表 {}　{}</translation>
    </message>
    <message>
        <source>Takes each station off the air in turn. It maps the sea that stays served whichever one fails, and ranks the stations by the sea lost without each.
It also maps the worst GDOP that results, and the station that causes it.</source>
        <translation>依次令每个岸台停播，绘出任一岸台停播时仍达标的海域，并按各岸台停播所损失的海域排序。
同时绘出由此产生的最差 GDOP，以及造成该结果的岸台。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Target, covered</source>
        <translation>目标覆盖率</translation>
    </message>
    <message>
        <source>Target, served</source>
        <translation>目标达标率</translation>
    </message>
    <message>
        <source>Target: sea covered, by geometry alone (%)</source>
        <translation>目标：海域覆盖率，仅按几何 (%)</translation>
    </message>
    <message>
        <source>Target: served sea (%)</source>
        <translation>目标：海域达标率 (%)</translation>
    </message>
    <message>
        <source>Temporary results are now kept in '{}'. Keep that folder with the project.</source>
        <translation>临时结果现已保存在“{}”中。请将该文件夹与工程一同保留。</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Terrain (DEM)</source>
        <translation>地形 (DEM)</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>检验项</translation>
    </message>
    <message>
        <source>That position is on land.</source>
        <translation>该位置在陆地上。</translation>
    </message>
    <message>
        <source>That position is outside the area that the station layer's CRS can represent.</source>
        <translation>该位置超出岸台图层 CRS 的范围。</translation>
    </message>
    <message>
        <source>That position is outside the mapped sea.</source>
        <translation>该位置在制图海域之外。</translation>
    </message>
    <message>
        <source>The 95 % ellipse of the random error is ±{:,.1f} by ±{:,.1f} m, along {:.0f}°.</source>
        <translation>随机误差的 95 % 椭圆为 ±{:,.1f} × ±{:,.1f} m，长轴方向 {:.0f}°。</translation>
    </message>
    <message>
        <source>The IMO asks 100 m in ocean waters, and 10 m in coastal and harbour waters.</source>
        <translation>IMO 要求大洋水域为 100 m，沿海和港口水域为 10 m。</translation>
    </message>
    <message>
        <source>The SNR in LOG is taken as dB-Hz, as MIN_SNR_DB is. If it is in a bandwidth of B Hz, add 10 log B to it first.</source>
        <translation>LOG 中的信噪比与 MIN_SNR_DB 一样按 dB-Hz 处理。若它是 B Hz 带宽内的值，请先加上 10 log B。</translation>
    </message>
    <message>
        <source>The SNR in VSI is for a 25 kHz channel, and is converted to dB-Hz.</source>
        <translation>VSI 中的信噪比对应 25 kHz 信道，已换算为 dB-Hz。</translation>
    </message>
    <message>
        <source>The antenna's pattern, and the offset</source>
        <translation>天线方向图及修正量</translation>
    </message>
    <message>
        <source>The area is over {:,.0f} km from every station. Check its place and its CRS.</source>
        <translation>该区域距每个岸台都超过 {:,.0f} km。请检查其位置和 CRS。</translation>
    </message>
    <message>
        <source>The area is too large for one delay grid. Give a smaller EXTENT or AREA.</source>
        <translation>该区域对单个时延格网而言过大。请缩小 EXTENT 或 AREA。</translation>
    </message>
    <message>
        <source>The availability under other conditions</source>
        <translation>其他条件下的可用性</translation>
    </message>
    <message>
        <source>The band and the vertical CRS of DEM '{}' give different units for its heights. The band's unit is used. If it is wrong, correct it with 'gdal_edit -units'.</source>
        <translation>DEM“{}”的波段与垂直 CRS 给出的高程单位不同，现采用波段的单位。如果该单位有误，请用“gdal_edit -units”更正。</translation>
    </message>
    <message>
        <source>The chance that no failure of a station ends the service within {}.</source>
        <translation>在 {} 内不因岸台故障而中断服务的概率。</translation>
    </message>
    <message>
        <source>The chart '{}' gives {} features of land as points or lines, such as rocks. They have no area, and are left out.</source>
        <translation>海图“{}”中有 {} 个陆地要素是点或线（如礁石）。它们没有面积，已略去。</translation>
    </message>
    <message>
        <source>The cheapest or fewest sites that reach it win. Under a requirement, the sea must meet every criterion. Otherwise, under the last objective, it must stay served with any one station off.</source>
        <translation>达到该目标且费用最低或数量最少的台址胜出。给出要求时，海域须满足全部指标；否则，在最后一个优化指标下，海域须在任一岸台停播时仍达标。</translation>
    </message>
    <message>
        <source>The coast that is drawn, {}, is not the one that INPUT was made with ('{}'): they differ in {:.2g} % of the cells. Give that one, or make INPUT again.</source>
        <translation>所绘海岸线（{}）不是生成 INPUT 所用的海岸线（“{}”）：两者在 {:.2g}% 的像元上不同。请提供原海岸线，或重新生成 INPUT。</translation>
    </message>
    <message>
        <source>The coast within {:.3g} km of the site is taken to be lost with it.</source>
        <translation>假定该台址 {:.3g} km 以内的海岸也一并不可用。</translation>
    </message>
    <message>
        <source>The coastline cannot be unpacked into {}: {}</source>
        <translation>无法将海岸线解压到 {}：{}</translation>
    </message>
    <message>
        <source>The coastline's polygons are</source>
        <translation>海岸线多边形表示</translation>
    </message>
    <message>
        <source>The coastline's polygons are sea</source>
        <translation>海岸线多边形表示海域</translation>
    </message>
    <message>
        <source>The colour is the distance from a ship at that position to its twin. Where the map is white, there is no twin. The study is on a plane; on the Earth, a twin that is missing here lies thousands of kilometres away.</source>
        <translation>颜色表示位于该处的船舶到其镜像解的距离，白色处没有镜像解。本研究在平面上进行；在地球上，此处没有的镜像解位于数千公里之外。</translation>
    </message>
    <message>
        <source>The columns of log must be of one length, and every delay must be a number.</source>
        <translation>log 的各列长度必须相同，且每个时延都必须是数值。</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Try a larger cell size or fewer features.</source>
        <translation>计算机内存不足。请尝试增大像元或减少要素。</translation>
    </message>
    <message>
        <source>The conductivity of {} must be a number of mS/m above 0, not {!r}.</source>
        <translation>{} 的电导率必须是大于 0 的数（mS/m），而不是 {!r}。</translation>
    </message>
    <message>
        <source>The constant of {} is {:,.0f} m, over half a carrier cycle of {:,.0f} m, and it is in the grid. Check that the receiver was on the right cycle, and was calibrated.</source>
        <translation>{} 的常数为 {:,.0f} m，超过载波周期（{:,.0f} m）的一半，且已计入格网。请确认接收机跟踪的周期正确，并已校准。</translation>
    </message>
    <message>
        <source>The coordinates in INPUT are too large for degrees. For a grid, give its CRS. For packed degrees, put the form in the headings, as in 'Lat (DDMMSS)'.</source>
        <translation>INPUT 中的坐标太大，不可能是度。若为平面坐标，请给出其 CRS。若为度分秒连写，请在列名中注明格式，如“Lat (DDMMSS)”。</translation>
    </message>
    <message>
        <source>The coordinates in INPUT look like degrees, but CRS is {}. Leave CRS empty.</source>
        <translation>INPUT 中的坐标看起来是度，但 CRS 为 {}。请将 CRS 留空。</translation>
    </message>
    <message>
        <source>The corrections from every candidate fall short</source>
        <translation>所有候选台址的修正都不够</translation>
    </message>
    <message>
        <source>The cost of each station's outage</source>
        <translation>各岸台停播的损失</translation>
    </message>
    <message>
        <source>The coverage run did not finish.</source>
        <translation>覆盖计算未完成。</translation>
    </message>
    <message>
        <source>The criteria for {}</source>
        <translation>“{}”的各项指标</translation>
    </message>
    <message>
        <source>The criteria on the routes</source>
        <translation>航线上的各项指标</translation>
    </message>
    <message>
        <source>The cross-validated error rests on only {} places, so it is a rough figure.</source>
        <translation>交叉验证误差仅基于 {} 个地点，因此只是粗略值。</translation>
    </message>
    <message>
        <source>The dates in {} cannot be read.</source>
        <translation>无法读取 {} 中的日期。</translation>
    </message>
    <message>
        <source>The dates of INPUT could have the day or the month first; the day is assumed. To be sure, write them as 2024-07-24.</source>
        <translation>INPUT 的日期既可能日在前，也可能月在前；现假定日在前。为免歧义，请写成 2024-07-24 的形式。</translation>
    </message>
    <message>
        <source>The dates of {} are {:,} weeks before those of the other log. Its receiver seems to have missed the GPS week rollover, which comes every 1,024 weeks, so its dates are corrected.</source>
        <translation>{} 的日期比另一个记录文件早 {:,} 周。其接收机似乎未处理每 1,024 周一次的 GPS 周数翻转，因此已更正其日期。</translation>
    </message>
    <message>
        <source>The datum '{}' in INPUT is taken to be that of CRS.</source>
        <translation>INPUT 中的大地基准“{}”被视为与 CRS 的相同。</translation>
    </message>
    <message>
        <source>The default coastline</source>
        <translation>默认海岸线</translation>
    </message>
    <message>
        <source>The default coastline cannot be read ({}). Install ShoreFix again, or give a COASTLINE layer.</source>
        <translation>无法读取默认海岸线（{}）。请重新安装 ShoreFix，或提供 COASTLINE 图层。</translation>
    </message>
    <message>
        <source>The default coastline counts lakes, rivers and some lagoons as land. For work on one, give its water polygon as COASTLINE, and set COASTLINE_IS to sea.</source>
        <translation>默认海岸线把湖泊、河流和部分潟湖算作陆地。如在这类水域作业，请将其水域多边形指定为 COASTLINE，并将 COASTLINE_IS 设为海域。</translation>
    </message>
    <message>
        <source>The default coastline is coarse for a harbour: it can be 50 m out, and lacks piers. For cells of {:g} m, give a detailed COASTLINE.</source>
        <translation>默认海岸线对港口而言过于粗略：偏差可达 50 m，且没有码头。像元为 {:g} m 时，请提供详细的 COASTLINE。</translation>
    </message>
    <message>
        <source>The default is from a worked example for an MF beacon, and not from a record.</source>
        <translation>默认值取自一个中频信标的算例，并非运行记录。</translation>
    </message>
    <message>
        <source>The delay over land moves its centre by {:,.1f} m, towards {:.0f}°.</source>
        <translation>陆地附加时延使其中心偏移 {:,.1f} m，方向 {:.0f}°。</translation>
    </message>
    <message>
        <source>The detour of a blocked path is counted as if it were scatter.</source>
        <translation>受遮挡路径的绕行距离按随机误差计入。</translation>
    </message>
    <message>
        <source>The detour over the obstacle is {:,.2f} m, which counts as a ranging error.</source>
        <translation>越过障碍物的绕行距离为 {:,.2f} m，计为测距误差。</translation>
    </message>
    <message>
        <source>The difference against time, of the readings in the fit.</source>
        <translation>参与拟合的读数的差值随时间的变化。</translation>
    </message>
    <message>
        <source>The distance to the twin. It may lie outside this map.</source>
        <translation>到镜像解的距离。镜像解可能位于本图之外。</translation>
    </message>
    <message>
        <source>The dossier passes the plan at this share. If it is typed, site choice aims for it.</source>
        <translation>达到此比例，论证报告即判定方案满足要求。若填写了此值，选址也以它为目标。</translation>
    </message>
    <message>
        <source>The dot marks the best angle.</source>
        <translation>圆点标出最佳夹角。</translation>
    </message>
    <message>
        <source>The ending of OUTPUT picks the format. '{}' is none of {}.</source>
        <translation>格式由 OUTPUT 的扩展名决定。“{}”不是以下任何一种：{}。</translation>
    </message>
    <message>
        <source>The error in metres ({}) has a median of {}, and a 95th percentile of {}.</source>
        <translation>误差（{}，单位 m）的中位数为 {}，第 95 百分位数为 {}。</translation>
    </message>
    <message>
        <source>The error is within the limit.</source>
        <translation>误差在限值以内。</translation>
    </message>
    <message>
        <source>The error of a fix. Blues meet the limit in metres.</source>
        <translation>定位误差。蓝色表示满足以米计的限值。</translation>
    </message>
    <message>
        <source>The existing and the new ones, with name, role, cost and served_percent.</source>
        <translation>现有的和新建的差分基准站，含 name、role、cost 和 served_percent。</translation>
    </message>
    <message>
        <source>The failure of a station ends the service there too often.</source>
        <translation>该处因岸台故障而中断服务过于频繁。</translation>
    </message>
    <message>
        <source>The far edge of the sea to be served.</source>
        <translation>所需保障海域的最远边缘。</translation>
    </message>
    <message>
        <source>The field at the ship is {:.1f} dBµV/m. No weakest usable signal is set.</source>
        <translation>船舶处的场强为 {:.1f} dBµV/m。未设置最低可用信号。</translation>
    </message>
    <message>
        <source>The field of {}.</source>
        <translation>“{}”的场强。</translation>
    </message>
    <message>
        <source>The figures are for a smooth Earth. If land blocks the new sites' paths, only about {:.0f} % of the sea is served. For true figures, give a DEM under diffraction.</source>
        <translation>这些数值按光滑地球计算。若陆地遮挡新台址的路径，则只有约 {:.0f} % 的海域达标。要得到真实数值，请在绕射模型下提供 DEM。</translation>
    </message>
    <message>
        <source>The first {} routes are plotted.</source>
        <translation>仅绘出前 {} 条航线。</translation>
    </message>
    <message>
        <source>The first {} stations are mapped and plotted.</source>
        <translation>仅为前 {} 个岸台绘制地图和曲线。</translation>
    </message>
    <message>
        <source>The fit and its test</source>
        <translation>拟合及其检验</translation>
    </message>
    <message>
        <source>The fit of {} cannot be cross-validated, as it has records in only one place.</source>
        <translation>{} 只有一个地点的记录，其拟合无法交叉验证。</translation>
    </message>
    <message>
        <source>The fit, at held-out places</source>
        <translation>拟合结果（留出地点）</translation>
    </message>
    <message>
        <source>The five places that would lower the uncertainty most.</source>
        <translation>最能降低不确定度的五个地点。</translation>
    </message>
    <message>
        <source>The fix</source>
        <translation>定位</translation>
    </message>
    <message>
        <source>The fixes lie {:,.1f} m to one side of REFERENCE, as uncorrected delay, a datum or an antenna's offset would put them. That is part of the measured R95 and of any fitted sigma_m, though the plan predicts only scatter.</source>
        <translation>定位整体偏向 REFERENCE 的一侧 {:,.1f} m，原因可能是未改正的时延、基准或天线偏移。该偏差计入实测 R95 和拟合的 sigma_m，而规划只预测随机散布。</translation>
    </message>
    <message>
        <source>The further left a curve lies, the smaller the errors are.</source>
        <translation>曲线越靠左，误差越小。</translation>
    </message>
    <message>
        <source>The gain lies in the constants, which may come from timing and not from the ground.</source>
        <translation>改善来自常数项，而常数可能源于定时而非地面。</translation>
    </message>
    <message>
        <source>The geometry multiplies the error of a range by {:,.2f}.</source>
        <translation>几何构型将测距误差放大为 {:,.2f} 倍。</translation>
    </message>
    <message>
        <source>The geometry will do, but the ranges are too uncertain.</source>
        <translation>几何分布尚可，但测距误差太大。</translation>
    </message>
    <message>
        <source>The grid holds the model's ASF alone. No survey has corrected or checked it.</source>
        <translation>格网仅含模型的 ASF，未经实测改正或检验。</translation>
    </message>
    <message>
        <source>The heading {} in INPUT names no unit that is known. Write it as asf_m or asf_us.</source>
        <translation>INPUT 的列名 {} 未注明可识别的单位。请写成 asf_m 或 asf_us。</translation>
    </message>
    <message>
        <source>The headings of the position in INPUT name different datums. Correct them.</source>
        <translation>INPUT 中各位置列的列名注明了不同的大地基准。请更正。</translation>
    </message>
    <message>
        <source>The headings {} in INPUT say that degrees and minutes are packed, but the values look like decimal degrees. Correct the headings.</source>
        <translation>INPUT 的列名 {} 表明度和分是连写的，但数值看起来是十进制度。请更正列名。</translation>
    </message>
    <message>
        <source>The headings {} mention minutes, but their values can only be decimal degrees.</source>
        <translation>列名 {} 提到了分，但其数值只可能是十进制度。</translation>
    </message>
    <message>
        <source>The headings {} mention minutes, so a value such as 57.07 is read as 57° 07′. If the values are decimal degrees, correct the headings.</source>
        <translation>列名 {} 提到了分，因此 57.07 这样的数值读作 57° 07′。若数值是十进制度，请更正列名。</translation>
    </message>
    <message>
        <source>The horizontal protection level must be within this limit. Enter 0 to leave integrity unassessed.</source>
        <translation>水平保护级不得超过此限值。输入 0 则不评估完好性。</translation>
    </message>
    <message>
        <source>The keywords are {}.</source>
        <translation>可用的关键字有：{}。</translation>
    </message>
    <message>
        <source>The largest cause is “{}”.</source>
        <translation>最主要的原因是“{}”。</translation>
    </message>
    <message>
        <source>The last site still added {:.1f} points, so a higher COUNT may help.</source>
        <translation>最后一个台址仍增加了 {:.1f} 个百分点，因此提高 COUNT 可能有帮助。</translation>
    </message>
    <message>
        <source>The last two levels need reference stations, and REFERENCE_STATIONS gives none.</source>
        <translation>最后两级需要差分基准站，而 REFERENCE_STATIONS 未提供。</translation>
    </message>
    <message>
        <source>The layout, on a plane. Each baseline makes the angle with the axis.</source>
        <translation>平面上的布局。每条基线与轴线所成的角即为夹角。</translation>
    </message>
    <message>
        <source>The legend shows the first {} classes.</source>
        <translation>图例仅显示前 {} 个类别。</translation>
    </message>
    <message>
        <source>The levels in {} are converted to {}.</source>
        <translation>{} 中的电平已换算为 {}。</translation>
    </message>
    <message>
        <source>The levels in {} are taken as those of the only station, '{}'.</source>
        <translation>{} 中的电平被视为唯一的岸台“{}”的电平。</translation>
    </message>
    <message>
        <source>The levels in {} are taken as voltages across 50 Ω at the receiver. If they are field strengths, write the unit as in µV/m.</source>
        <translation>{} 中的电平按接收机 50 Ω 输入端的电压处理。如果是场强，请将单位写成 µV/m 之类。</translation>
    </message>
    <message>
        <source>The levels in {} name no unit, and {} is assumed. Add the unit to the heading.</source>
        <translation>{} 中的电平未注明单位，假定为 {}。请在列标题中加上单位。</translation>
    </message>
    <message>
        <source>The levels in {} name no unit, and {} is assumed. If wrong, set LEVEL_UNIT.</source>
        <translation>{} 中的电平未注明单位，现假定为 {}。若不对，请设置 LEVEL_UNIT。</translation>
    </message>
    <message>
        <source>The levels of {} are over {:g} dB from the prediction. Check the unit, the power, the frequency and the heights before you use the offset.</source>
        <translation>{} 的电平与预测相差超过 {:g} dB。使用修正量之前，请检查单位、功率、频率和高度。</translation>
    </message>
    <message>
        <source>The limit is {:g} s.</source>
        <translation>限值为 {:g} 秒。</translation>
    </message>
    <message>
        <source>The limits of IALA R-129 have not been compared with its text. Check them before you rely on the verdict.</source>
        <translation>IALA R-129 的限值尚未与原文核对。采信结论前请先核实。</translation>
    </message>
    <message>
        <source>The limits of the parts are not applied.</source>
        <translation>未采用各分区的限值。</translation>
    </message>
    <message>
        <source>The limits of {} are unchecked</source>
        <translation>{} 的限值未经核对</translation>
    </message>
    <message>
        <source>The limits themselves</source>
        <translation>限值本身</translation>
    </message>
    <message>
        <source>The loss of {} costs the most served sea.</source>
        <translation>{} 停播时损失的达标海域最多。</translation>
    </message>
    <message>
        <source>The main cause, on {} % of the area: {}. {}</source>
        <translation>主要原因（占服务区的 {}%）：{}。{}</translation>
    </message>
    <message>
        <source>The manual of ShoreFix: the formulas, and how they were checked.</source>
        <translation>ShoreFix 手册：各公式及其验证方法。</translation>
    </message>
    <message>
        <source>The map shows it enlarged.</source>
        <translation>地图上已放大显示。</translation>
    </message>
    <message>
        <source>The map, the lower bound, and what each site adds.</source>
        <translation>地图、下界及每个台址的增益。</translation>
    </message>
    <message>
        <source>The maps and shares by night and by day, and the settings.</source>
        <translation>夜间和白天的地图与比例，以及各项设置。</translation>
    </message>
    <message>
        <source>The maps and the ranking, by night and by day.</source>
        <translation>夜间和白天的地图与排序。</translation>
    </message>
    <message>
        <source>The measured level against the predicted one.</source>
        <translation>实测电平与预测电平的比较。</translation>
    </message>
    <message>
        <source>The median error falls from {:,.1f} m to {:,.1f} m if the clock of LOG is {:+g} s from that of REFERENCE. If it is, add {:.6f} to CLOCK_AHEAD_H.</source>
        <translation>若 LOG 的时钟与 REFERENCE 相差 {2:+g} s，误差中位数将从 {0:,.1f} m 降至 {1:,.1f} m。若确实如此，请给 CLOCK_AHEAD_H 加上 {3:.6f}。</translation>
    </message>
    <message>
        <source>The median error is {} m before the fit, and {} m at places that the fit did not use.</source>
        <translation>拟合前误差中位数为 {} m，拟合后在未参与拟合的地点为 {} m。</translation>
    </message>
    <message>
        <source>The medians, the lost time and this table are from {:,} points of the sea.</source>
        <translation>中位数、损失时间和本表取自海域中的 {:,} 个点。</translation>
    </message>
    <message>
        <source>The model alone</source>
        <translation>仅用模型</translation>
    </message>
    <message>
        <source>The model alone, since only differences from this master were measured.</source>
        <translation>仅为模型值，因为只测量了相对于该主台的差值。</translation>
    </message>
    <message>
        <source>The model alone.</source>
        <translation>仅为模型值。</translation>
    </message>
    <message>
        <source>The model's median error is {} m. The fit could not be tested on other places.</source>
        <translation>模型的误差中位数为 {} m。拟合无法在其他地点检验。</translation>
    </message>
    <message>
        <source>The model, corrected by the survey.</source>
        <translation>经实测改正的模型值。</translation>
    </message>
    <message>
        <source>The model, corrected so that this band less that of {} is the surveyed difference.</source>
        <translation>经改正的模型值，本波段减去 {} 的波段即为实测差值。</translation>
    </message>
    <message>
        <source>The noise atlas is good to about {:g} dB, and its loudest hours are extrapolated. Measure the noise before you rely on a narrow margin.</source>
        <translation>噪声图集的准确度约为 {:g} dB，噪声最强的时段为外推所得。余量较小时，请先实测噪声再采信结果。</translation>
    </message>
    <message>
        <source>The noise of lightning is taken at the level that is not exceeded for this share of the period. Man-made noise is always its median, so this has no effect above 30 MHz.</source>
        <translation>雷电噪声取该时段内此比例时间不超过的电平。人为噪声始终取中值，因此在 30 MHz 以上此项不起作用。</translation>
    </message>
    <message>
        <source>The noise of lightning is taken from the atlas for this season.</source>
        <translation>雷电噪声取自噪声图集中该季节的数据。</translation>
    </message>
    <message>
        <source>The nominal range of {} is not used, so the power is that of POWER_KW or the system. It needs both nominal_range_km and nominal_field_uv, and PROPAGATION by the ground wave.</source>
        <translation>未使用 {} 的标称作用距离，功率取自 POWER_KW 或系统。使用它需要同时给出 nominal_range_km 和 nominal_field_uv，且 PROPAGATION 为地波。</translation>
    </message>
    <message>
        <source>The number of cells at sea is only {}, so the shares and areas may be far from the truth. Make CELL_SIZE smaller, until at least {} cells are at sea.</source>
        <translation>海上像元只有 {} 个，比例和面积可能与实际相差很大。请减小 CELL_SIZE，使海上像元至少有 {} 个。</translation>
    </message>
    <message>
        <source>The other {} stations are in the raster only.</source>
        <translation>其余 {} 个岸台仅见于栅格。</translation>
    </message>
    <message>
        <source>The path crosses {:,.1f} km of land.</source>
        <translation>路径经过 {:,.1f} km 陆地。</translation>
    </message>
    <message>
        <source>The path is clear, and so is 0.6 of the first Fresnel zone.</source>
        <translation>路径通视，0.6 倍第一菲涅耳区内也无遮挡。</translation>
    </message>
    <message>
        <source>The path is clear, but {:,.2f} km from the station the ray is only {:,.1f} m above the surface: {:.2f} of the first Fresnel zone, where 0.6 is needed for no loss.</source>
        <translation>路径通视，但在距岸台 {:,.2f} km 处，射线仅高出地表 {:,.1f} m，为第一菲涅耳区半径的 {:.2f} 倍，而无损耗需要 0.6 倍。</translation>
    </message>
    <message>
        <source>The path is from station '{}'.</source>
        <translation>路径起自岸台“{}”。</translation>
    </message>
    <message>
        <source>The permittivity and conductivity of all water on the paths.</source>
        <translation>传播路径上所有水面的介电常数和电导率。</translation>
    </message>
    <message>
        <source>The picture is reduced to {:,} pixels, each the worst of its cells.</source>
        <translation>图片已缩减至 {:,} 像素，每个像素取其所含像元的最差值。</translation>
    </message>
    <message>
        <source>The picture is too large to draw. Lower DPI.</source>
        <translation>图片太大，无法绘制。请降低 DPI。</translation>
    </message>
    <message>
        <source>The plan complies</source>
        <translation>方案合规</translation>
    </message>
    <message>
        <source>The plan complies with {}.</source>
        <translation>本方案符合{}。</translation>
    </message>
    <message>
        <source>The plan does not meet {}.</source>
        <translation>本方案不符合{}。</translation>
    </message>
    <message>
        <source>The plan passes if this much of the sea meets every criterion.</source>
        <translation>满足全部指标的海域达到此比例，方案即通过。</translation>
    </message>
    <message>
        <source>The plan passes if this share meets every criterion that has a limit.</source>
        <translation>满足全部设有限值的指标的海域达到此比例，方案即通过。</translation>
    </message>
    <message>
        <source>The plan predicts no fix at {:,} of the {:,} matched fixes. They count in the measured R95, but not in the predicted one or in the share inside.</source>
        <translation>在 {1:,} 个已匹配的定位点中，方案预测有 {0:,} 个无法定位。它们计入实测 R95，但不计入预测 R95 和圆内比例。</translation>
    </message>
    <message>
        <source>The plan serves {} % of the area.</source>
        <translation>按方案，服务区的达标率为 {}%。</translation>
    </message>
    <message>
        <source>The plan's reference stations are still '{}'.</source>
        <translation>方案的差分基准站仍为“{}”。</translation>
    </message>
    <message>
        <source>The plan's stations are still '{}'.</source>
        <translation>方案的岸台仍为“{}”。</translation>
    </message>
    <message>
        <source>The plot and the link budget.</source>
        <translation>剖面图和链路预算。</translation>
    </message>
    <message>
        <source>The polygons of {} look like land. If so, set COASTLINE_IS to land.</source>
        <translation>{} 的多边形看起来是陆地。若是，请将 COASTLINE_IS 设为陆地。</translation>
    </message>
    <message>
        <source>The polygons of {} look like sea. If so, set COASTLINE_IS to sea.</source>
        <translation>{} 的多边形看起来是海域。若是，请将 COASTLINE_IS 设为海域。</translation>
    </message>
    <message>
        <source>The position is from {}. These hold coordinates too, and are not used: {}.</source>
        <translation>位置取自 {}。以下各列也含有坐标，但未使用：{}。</translation>
    </message>
    <message>
        <source>The positions name squares up to {:.3g} km high, whose centres are used.</source>
        <translation>这些位置表示的是方格，最大南北跨度 {:.3g} km，现取其中心。</translation>
    </message>
    <message>
        <source>The prediction along the track</source>
        <translation>沿航迹的预测</translation>
    </message>
    <message>
        <source>The protection level takes the errors of the ranges as normally distributed.</source>
        <translation>保护级假定测距误差服从正态分布。</translation>
    </message>
    <message>
        <source>The protection level there is above the alert limit.</source>
        <translation>该处的保护级超过告警限值。</translation>
    </message>
    <message>
        <source>The protection level, the availability, and the continuity in {}. Grey dashed lines are the limits, and what misses a limit is shaded.</source>
        <translation>保护级、可用性以及 {} 内的连续性。灰色虚线为限值，不满足限值的部分以阴影表示。</translation>
    </message>
    <message>
        <source>The ranges span too little for an exponent of {}. The far ones must be {:g} times the near ones, and more where readings are few or scattered.</source>
        <translation>距离跨度太小，无法求出 {} 的路径损耗指数。远端距离须为近端的 {:g} 倍；读数少或离散时还需更大。</translation>
    </message>
    <message>
        <source>The ranging error grows by this much for each kilometre from the nearest reference station. The default fits eLoran trials, and is a guess at MF.</source>
        <translation>与最近的差分基准站每远一千米，测距误差就增加这么多。默认值符合 eLoran 试验，在中频为估计值。</translation>
    </message>
    <message>
        <source>The ranging error is fixed, however weak the signal.</source>
        <translation>无论信号多弱，测距误差都取固定值。</translation>
    </message>
    <message>
        <source>The ray is blocked: {:,.2f} km from the station the ground is {:,.1f} m above it.</source>
        <translation>射线被遮挡：在距岸台 {:,.2f} km 处，地面高出射线 {:,.1f} m。</translation>
    </message>
    <message>
        <source>The receiver gets too few signals there for a fix.</source>
        <translation>接收机在该处收到的信号太少，无法定位。</translation>
    </message>
    <message>
        <source>The receiver of INPUT is under way, so only base stations' levels are used.</source>
        <translation>INPUT 的接收机在航行中，因此只使用基站的电平。</translation>
    </message>
    <message>
        <source>The records of '{}' in LOG are taken as those of STATION, '{}'.</source>
        <translation>LOG 中“{}”的记录被视为 STATION（“{}”）的记录。</translation>
    </message>
    <message>
        <source>The records of “{}” that were left out</source>
        <translation>“{}”中已略去的记录</translation>
    </message>
    <message>
        <source>The reference stations are taken never to fail.</source>
        <translation>假定差分基准站从不失效。</translation>
    </message>
    <message>
        <source>The requirement is met</source>
        <translation>满足要求</translation>
    </message>
    <message>
        <source>The requirement is met for repeatability only, and in the chosen period only.</source>
        <translation>仅可重复精度满足要求，且仅限所选时段。</translation>
    </message>
    <message>
        <source>The requirement is met for repeatability only.</source>
        <translation>仅可重复精度满足要求。</translation>
    </message>
    <message>
        <source>The requirement is met for the chosen period only.</source>
        <translation>仅在所选时段满足要求。</translation>
    </message>
    <message>
        <source>The requirement is met.</source>
        <translation>满足要求。</translation>
    </message>
    <message>
        <source>The requirement is not met.</source>
        <translation>不满足要求。</translation>
    </message>
    <message>
        <source>The requirement's other criteria may still fail there.</source>
        <translation>该要求的其他指标在那里仍可能不达标。</translation>
    </message>
    <message>
        <source>The rest of the area</source>
        <translation>其余区域</translation>
    </message>
    <message>
        <source>The rest of this dossier is of the stations as given, and not as fitted here.</source>
        <translation>本报告的其余部分采用所给的岸台参数，而不是此处的拟合值。</translation>
    </message>
    <message>
        <source>The routes comply with {}.</source>
        <translation>航线符合{}。</translation>
    </message>
    <message>
        <source>The routes do not meet {}.</source>
        <translation>航线不符合{}。</translation>
    </message>
    <message>
        <source>The routes span too much of the Earth for one map.</source>
        <translation>航线跨越的范围太大，无法绘在一幅地图上。</translation>
    </message>
    <message>
        <source>The rows other than this plan's may be counted on a coarser grid.</source>
        <translation>本方案以外的各行可能在较粗的格网上统计。</translation>
    </message>
    <message>
        <source>The same seed repeats a search.</source>
        <translation>种子相同，搜索结果即可重现。</translation>
    </message>
    <message>
        <source>The same total length, shared in four ways.</source>
        <translation>总长度相同，按四种方式分配。</translation>
    </message>
    <message>
        <source>The sea in each class: {}</source>
        <translation>各等级的海域：{}</translation>
    </message>
    <message>
        <source>The sea is divided into cells. In each cell, the field of every station is predicted, and the stations that are not heard, or that a nearer one drowns, are left out. The errors of the remaining ranges give the error of a weighted least-squares fix. A cell is served if its GDOP is {:g} or less, and its error ({}) is within the limit.</source>
        <translation>将海域划分为像元。在每个像元中预测各岸台的场强，并剔除无法接收或被较近岸台压制的岸台。由其余各距离的误差得到加权最小二乘定位的误差。若像元的 GDOP 不大于 {:g}，且误差（{}）在限值以内，则该像元达标。</translation>
    </message>
    <message>
        <source>The sea there is served for too little of the year.</source>
        <translation>该处海域全年达标的时间太少。</translation>
    </message>
    <message>
        <source>The sea trial</source>
        <translation>海试</translation>
    </message>
    <message>
        <source>The sea within half this width of the fairway's lines is to be served.</source>
        <translation>距航道线不超过此宽度一半的海域须达标。</translation>
    </message>
    <message>
        <source>The search was exhaustive: all {:,} layouts were scored on {:,} points of the sea, and the leaders on the full grid.</source>
        <translation>本次为穷举搜索：全部 {:,} 种布局均在 {:,} 个海上采样点上评分，领先者再在完整格网上评分。</translation>
    </message>
    <message>
        <source>The search was heuristic: this is the best layout found, and a better one may exist. Another SEED searches differently.</source>
        <translation>本次为启发式搜索：这是所找到的最佳布局，可能还存在更好的。换一个 SEED，搜索过程会有所不同。</translation>
    </message>
    <message>
        <source>The seasons do not differ.</source>
        <translation>各季节没有差别。</translation>
    </message>
    <message>
        <source>The sections of INPUT differ in the unit of their levels, or in having dates. Give each a file of its own.</source>
        <translation>INPUT 各节的电平单位不同，或有的带日期、有的不带。请各存为一个文件。</translation>
    </message>
    <message>
        <source>The service must last for this long. 15 minutes are 0.25 hours.</source>
        <translation>服务必须持续的时长。15 分钟即 0.25 小时。</translation>
    </message>
    <message>
        <source>The service with all the sites of the build list.</source>
        <translation>建设清单中全部台址建成后的达标情况。</translation>
    </message>
    <message>
        <source>The share of the area served to {:g} m is {}, where {:g} % is needed.</source>
        <translation>服务区的 {:g} m 达标率为 {}，要求为 {:g}%。</translation>
    </message>
    <message>
        <source>The share of the area that fails each criterion: {}.</source>
        <translation>不满足各项指标的面积比例：{}。</translation>
    </message>
    <message>
        <source>The share of the year in which a place is served, through noise and outages.</source>
        <translation>计入噪声和停播后，某处全年达标时间所占的比例。</translation>
    </message>
    <message>
        <source>The share that meets every criterion comes before the objective.</source>
        <translation>满足全部指标的比例优先于优化指标。</translation>
    </message>
    <message>
        <source>The ship does not hear the station, whose radio horizon is at {:,.1f} km.</source>
        <translation>船舶接收不到该岸台，其无线电视距为 {:,.1f} km。</translation>
    </message>
    <message>
        <source>The ship does not hear the station, whose range is limited to {:,.10g} km.</source>
        <translation>船舶接收不到该岸台，其作用距离限于 {:,.10g} km。</translation>
    </message>
    <message>
        <source>The ship does not hear the station: it is {:.1f} dB too weak.</source>
        <translation>船舶接收不到该岸台：信号比所需的弱 {:.1f} dB。</translation>
    </message>
    <message>
        <source>The ship hears the station, with {:.1f} dB to spare.</source>
        <translation>船舶可接收该岸台，余量为 {:.1f} dB。</translation>
    </message>
    <message>
        <source>The ship is below the horizon: {:,.2f} km from the station the bulge of the Earth is {:,.1f} m above the ray.</source>
        <translation>船舶在视距之外：在距岸台 {:,.2f} km 处，地球凸起高出射线 {:,.1f} m。</translation>
    </message>
    <message>
        <source>The ship loses the station at night, under its own sky wave.</source>
        <translation>夜间该岸台受自身天波干扰，船舶无法使用。</translation>
    </message>
    <message>
        <source>The ship moves out along the axis. It has a twin in the shaded part.</source>
        <translation>船舶沿轴线向外移动。在阴影部分存在镜像解。</translation>
    </message>
    <message>
        <source>The shore is trusted to flag every fault of a station.</source>
        <translation>假定岸基监测能标示岸台的每一次故障。</translation>
    </message>
    <message>
        <source>The sites are added in the order of the table. A smaller layout that is chosen for its own target may serve more.</source>
        <translation>台址按表中顺序依次加入。针对较低目标单独选出的较小布局，达标率可能更高。</translation>
    </message>
    <message>
        <source>The sky wave grows with the power, so only stations nearer to the area reduce it.</source>
        <translation>天波随功率一同增强，因此只有更靠近服务区的岸台才能减小其影响。</translation>
    </message>
    <message>
        <source>The station is not used, as its ray is blocked and LINE_OF_SIGHT_ONLY is on.</source>
        <translation>该岸台的射线被遮挡，且已启用 LINE_OF_SIGHT_ONLY，因此不使用该岸台。</translation>
    </message>
    <message>
        <source>The stations are inland, with no sea between them.</source>
        <translation>岸台位于内陆，它们之间没有海域。</translation>
    </message>
    <message>
        <source>The stations that are heard lie in too narrow a spread of bearings.</source>
        <translation>可接收岸台的方位张角太小。</translation>
    </message>
    <message>
        <source>The stations, with offset_db and sigma_m as fitted.</source>
        <translation>各岸台，含拟合得到的 offset_db 和 sigma_m。</translation>
    </message>
    <message>
        <source>The stretches of “{}” that are not served</source>
        <translation>“{}”上未达标的航段</translation>
    </message>
    <message>
        <source>The stretches of “{}” that fail a criterion other than accuracy</source>
        <translation>“{}”上不满足精度以外指标的航段</translation>
    </message>
    <message>
        <source>The strongest of the stations that are heard.</source>
        <translation>可接收岸台中的最强者。</translation>
    </message>
    <message>
        <source>The strongest signal over the weakest that is heard. The receiver bears {:g} dB.</source>
        <translation>最强信号与最弱可接收信号之比。接收机可容忍 {:g} dB。</translation>
    </message>
    <message>
        <source>The target is reached without any reference station, so OUTPUT is empty. To map that, set CORRECTIONS to '{}'.</source>
        <translation>无需任何差分基准站即可达到目标，因此 OUTPUT 为空。如需成图，请将 CORRECTIONS 设为“{}”。</translation>
    </message>
    <message>
        <source>The target of {:g} % is not reached.</source>
        <translation>未达到 {:g} % 的目标。</translation>
    </message>
    <message>
        <source>The target of {:g} % is reached.</source>
        <translation>已达到 {:g} % 的目标。</translation>
    </message>
    <message>
        <source>The tests of the fit</source>
        <translation>拟合的检验</translation>
    </message>
    <message>
        <source>The text beside the sentences of INPUT that have no position, as in '{}', is not read. If it holds levels, write them beside the position sentences.</source>
        <translation>INPUT 中不含位置的语句旁的文本（如“{}”）未被读取。如果其中含有电平，请将其写在位置语句旁。</translation>
    </message>
    <message>
        <source>The text beside the sentences of INPUT, as in '{}', gives no levels. If it holds them, name the columns in a first line, as in 'sentence,rssi_dbm'.</source>
        <translation>INPUT 中语句旁的文本（如“{}”）未给出电平。如果其中含有电平，请在首行写明列名，如“sentence,rssi_dbm”。</translation>
    </message>
    <message>
        <source>The tiles of DEM '{}' do not all state the same unit for their heights. Convert them all to heights in metres, and build the VRT again.</source>
        <translation>DEM“{}”各分幅声明的高程单位不一致。请把它们全部转换为以米为单位的高程，再重新构建 VRT。</translation>
    </message>
    <message>
        <source>The time on the air that goes into one range.</source>
        <translation>得出一次测距值所用的信号时长。</translation>
    </message>
    <message>
        <source>The times are GPS time, and are converted to UTC.</source>
        <translation>时间为 GPS 时，已换算为 UTC。</translation>
    </message>
    <message>
        <source>The track is over {:,.0f} km from its stations. Check the coordinates of both.</source>
        <translation>航迹距其岸台超过 {:,.0f} km。请检查两者的坐标。</translation>
    </message>
    <message>
        <source>The true track, from a better receiver on the same vessel.</source>
        <translation>真实航迹，来自同一艘船上精度更高的接收机。</translation>
    </message>
    <message>
        <source>The uncertainty is 1σ, as the rms over the corrected stations. Dots are records of the log, and numbered diamonds are the places to survey next.</source>
        <translation>不确定度为 1σ，取各已改正岸台的均方根。圆点为实测记录，带编号的菱形为建议补测地点。</translation>
    </message>
    <message>
        <source>The unheard and the drowned stations are left out. Blues meet the limit in metres, but are served only where GDOP meets its limit too.</source>
        <translation>不计不可接收和被压制的岸台。蓝色区域满足以米计的限值，但只有 GDOP 也满足限值时才算达标。</translation>
    </message>
    <message>
        <source>The values in {0} are headed as {1}, but look like {2}. Their median size is {3:.4g}, where the model has {4:.4g} {1}. Check the unit: the heading for {2} is {5}.</source>
        <translation>{0} 中的数值标为 {1}，但看起来是 {2}。其绝对值的中位数为 {3:.4g}，而模型为 {4:.4g} {1}。请检查单位：{2} 的列名为 {5}。</translation>
    </message>
    <message>
        <source>The values in {} have a median size of {:.6g} {}, which is too large for an ASF. Check the unit. From a time of arrival or a time difference, first subtract its value over an all-sea path.</source>
        <translation>{} 中数值绝对值的中位数为 {:.6g} {}，作为 ASF 过大。请检查单位。若为到达时间或时差，请先减去全海水路径的值。</translation>
    </message>
    <message>
        <source>The values of each remedy</source>
        <translation>各措施的取值</translation>
    </message>
    <message>
        <source>The values of {} in LOG fit the model far better with the opposite sign. They are used as they are. Check that a delay is positive, and that a difference is the station's less the master's.</source>
        <translation>LOG 中 {} 的数值取相反符号时与模型吻合得多。现按原值使用。请确认时延为正，且差值为岸台减主台。</translation>
    </message>
    <message>
        <source>The verdict is counted on the full grid. The shares by night and by day, in outages and under other corrections may come from a coarser one.</source>
        <translation>结论按完整格网统计。夜间、白天、停播时以及其他修正方式下的比例可能来自较粗的格网。</translation>
    </message>
    <message>
        <source>The verdict on each criterion, the maps and the causes.</source>
        <translation>各项指标的结论、地图和原因。</translation>
    </message>
    <message>
        <source>The verdict, a map, a plot against distance and the stretches.</source>
        <translation>结论、地图、随距离变化的曲线图和各航段。</translation>
    </message>
    <message>
        <source>The whole year</source>
        <translation>全年</translation>
    </message>
    <message>
        <source>The work spans more than {:,.0f} km, too much for one local map. Give a smaller EXTENT or AREA, or a TARGET_CRS that shows all of it, such as EPSG:3832 for the Pacific. Across 180°, write longitudes as in 170 to 190.</source>
        <translation>作业范围跨度超过 {:,.0f} km，一幅局部地图容纳不下。请提供更小的 EXTENT 或 AREA，或提供能显示整个范围的 TARGET_CRS，例如太平洋可用 EPSG:3832。跨越 180° 时，经度请写成 170 至 190 的形式。</translation>
    </message>
    <message>
        <source>The worst case.</source>
        <translation>最差情况。</translation>
    </message>
    <message>
        <source>The worst season, {}</source>
        <translation>最差季节：{}</translation>
    </message>
    <message>
        <source>Their noise is the level that is not exceeded for {:g} % of that time.</source>
        <translation>其噪声取该时段内 {:g}% 的时间不被超过的电平。</translation>
    </message>
    <message>
        <source>There are no levels under {}. Write them as numbers, as in -70.5.</source>
        <translation>{} 之下没有电平。请写成数字，如 -70.5。</translation>
    </message>
    <message>
        <source>There are too few stations for a fix, so no served share is given.</source>
        <translation>岸台太少，无法定位，因此不给出达标率。</translation>
    </message>
    <message>
        <source>There is no active reference station yet, so the results are for the corrections “{}”. Press Add beside “Reference stations”, and click the shore.</source>
        <translation>尚无启用的差分基准站，因此结果按修正方式“{}”计算。请按“差分基准站”旁的“添加”，再单击岸边。</translation>
    </message>
    <message>
        <source>There is no coast{} within {:,.0f} km of AREA. Give CANDIDATES, or raise SEARCH_KM or the stations' range.</source>
        <translation>距 AREA {1:,.0f} km 以内没有{0}海岸。请提供 CANDIDATES，或增大 SEARCH_KM 或岸台的作用距离。</translation>
    </message>
    <message>
        <source>There is no header.</source>
        <translation>没有表头。</translation>
    </message>
    <message>
        <source>There is no keyword {!r}.</source>
        <translation>没有名为 {!r} 的关键字。</translation>
    </message>
    <message>
        <source>There is no protection level while the delay over land is uncorrected, so integrity fails everywhere. Set CORRECTIONS to a map or to reference stations, or set ALERT_LIMIT_M to 0.</source>
        <translation>陆地附加时延未经修正时没有保护级，因此完好性处处不满足。请将 CORRECTIONS 设为修正图或差分基准站，或将 ALERT_LIMIT_M 设为 0。</translation>
    </message>
    <message>
        <source>There is no raster {!r}. The rasters are {}.</source>
        <translation>没有名为 {!r} 的栅格。可用的栅格有：{}。</translation>
    </message>
    <message>
        <source>There is no sea in {}: by {}, read as {}, every cell centre is on land. Move it, make CELL_SIZE smaller, or check COASTLINE_IS.</source>
        <translation>{}内没有海域：依据{}（按{}读取），每个像元的中心都在陆地上。请移动它、减小 CELL_SIZE，或检查 COASTLINE_IS。</translation>
    </message>
    <message>
        <source>There is no service area, so the shares are of all the sea on the map.</source>
        <translation>未给出服务区，因此各比例针对图上的全部海域。</translation>
    </message>
    <message>
        <source>These are the model's median errors at the trusted places, with no fit.</source>
        <translation>以下是未经拟合时模型在可信地点的误差中位数。</translation>
    </message>
    <message>
        <source>These are the points at which delays are measured for differential corrections. The last two levels of corrections need them.</source>
        <translation>在这些点上测量时延，以提供差分修正。最后两个修正级别需要它们。</translation>
    </message>
    <message>
        <source>These changes gain nothing alone: {}.</source>
        <translation>以下改动单独采用没有收益：{}。</translation>
    </message>
    <message>
        <source>These changes help too, but seem to gain no more: {}.</source>
        <translation>以下改动也有帮助，但收益估计不会更大：{}。</translation>
    </message>
    <message>
        <source>These columns of INPUT are not used: {}.</source>
        <translation>INPUT 的这些列未使用：{}。</translation>
    </message>
    <message>
        <source>These criteria fail, each with the share that meets it: {}.</source>
        <translation>以下指标不合格（括号内为满足该指标的比例）：{}。</translation>
    </message>
    <message>
        <source>These do not: {}.</source>
        <translation>以下分区不满足：{}。</translation>
    </message>
    <message>
        <source>These figures count drowned stations, which the verdict leaves out.</source>
        <translation>这些数值计入了被压制的岸台，而结论不计入它们。</translation>
    </message>
    <message>
        <source>These polygons give the conductivity of the land in mS/m, for the ground wave. They may be in any CRS. LAND_TYPE fills the rest, and the coastline decides what is sea.</source>
        <translation>这些多边形给出陆地的电导率（mS/m），用于地波，可采用任意 CRS。其余陆地按 LAND_TYPE 处理，海陆由海岸线决定。</translation>
    </message>
    <message>
        <source>These results could not be saved beside the project, and are lost when QGIS ends: {}. Export them, or save the project in another folder.</source>
        <translation>以下结果无法保存在工程旁，QGIS 退出后将丢失：{}。请将其导出，或把工程保存到其他文件夹。</translation>
    </message>
    <message>
        <source>They are always left out of what is served.</source>
        <translation>判定是否达标时，始终不计入这些岸台。</translation>
    </message>
    <message>
        <source>They are drawn in the layer's style, with their names. Leave empty to give a sheet, KMZ or GPX the stations that the raster was made from.</source>
        <translation>按图层样式绘制，并标注名称。留空时，图幅、KMZ 或 GPX 采用生成该栅格时所用的岸台。</translation>
    </message>
    <message>
        <source>They are drawn with their names.</source>
        <translation>航线连同名称一起绘出。</translation>
    </message>
    <message>
        <source>They are for the day.</source>
        <translation>各分量为白天的值。</translation>
    </message>
    <message>
        <source>They are for the night.</source>
        <translation>各分量为夜间的值。</translation>
    </message>
    <message>
        <source>They are for the worse period at each point.</source>
        <translation>各分量取每一点较差时段的值。</translation>
    </message>
    <message>
        <source>Thinned by {:,} m</source>
        <translation>按 {:,} m 抽稀</translation>
    </message>
    <message>
        <source>This OBJECTIVE chooses the sites by geometry alone, so CORRECTIONS changes only the reported figures. To choose by the error of the true position, take the served share or the accuracy as the objective, or set TARGET_SERVED_PERCENT.</source>
        <translation>此 OBJECTIVE 仅按几何选址，因此 CORRECTIONS 只影响报告中的数值。如需按相对真实位置的误差选址，请将达标比例或精度作为优化指标，或设置 TARGET_SERVED_PERCENT。</translation>
    </message>
    <message>
        <source>This dialog could not be linked to the project's plan, so it starts from the defaults and does not change the plan. Check every input before you run it. The log panel has the details.</source>
        <translation>此对话框未能与工程的方案关联，因此使用默认值，也不会更改方案。运行前请检查每项输入。详情见日志面板。</translation>
    </message>
    <message>
        <source>This error is left in each range after a survey. The default is a guess.</source>
        <translation>这是实测修正后每个距离中残留的误差。默认值为估计值。</translation>
    </message>
    <message>
        <source>This is a share of all the sea in the service area.</source>
        <translation>这是占服务区内全部海域的比例。</translation>
    </message>
    <message>
        <source>This is added to the noise of lightning. A ship's own noise may be higher.</source>
        <translation>该噪声与雷电噪声相加。船舶自身的噪声可能更高。</translation>
    </message>
    <message>
        <source>This is added to the predicted field. A sea trial can supply it.</source>
        <translation>该值加到预测场强上，可由海试得到。</translation>
    </message>
    <message>
        <source>This is taken off the noise of lightning, but not off man-made noise. 12 dB is a usual figure for an eLoran receiver. No figure is known for MF.</source>
        <translation>该值从雷电噪声中扣除，但不从人为噪声中扣除。eLoran 接收机通常取 12 dB。中频没有已知数据。</translation>
    </message>
    <message>
        <source>This is the chance that no station failure ends the service within the interval, such as 99.97. Enter 0 to leave it unassessed.</source>
        <translation>在规定时段内服务不因岸台故障而中断的概率，例如 99.97。输入 0 则不予评估。</translation>
    </message>
    <message>
        <source>This is the chance that the error exceeds the protection level with no warning.</source>
        <translation>误差超过保护级而未告警的概率。</translation>
    </message>
    <message>
        <source>This is the delay beyond that over sea. It is a bias, which a survey can remove.</source>
        <translation>这是超出全海水路径的那部分时延。它是一种偏差，可通过实测消除。</translation>
    </message>
    <message>
        <source>This is the error of a computed map, as a share of the delay. The default comes from Loran-C surveys in the Gulf of Mexico.</source>
        <translation>这是计算修正图的误差，以占时延的比例表示。默认值来自墨西哥湾的罗兰C实测。</translation>
    </message>
    <message>
        <source>This is the error of one range, not of the fix, and has no delay over land.</source>
        <translation>这是单次测距的误差，不是定位误差，且不含陆地附加时延。</translation>
    </message>
    <message>
        <source>This is the ground of all land on the paths that no ground layer covers.</source>
        <translation>传播路径上未被地面图层覆盖的所有陆地的地面类型。</translation>
    </message>
    <message>
        <source>This is the mean time lost in the sea that is served at times but fails availability.</source>
        <translation>下表为有时达标但可用性不合格的海域的平均损失时间。</translation>
    </message>
    <message>
        <source>This is the mean time lost in the sea that is served at times.</source>
        <translation>下表为有时达标的海域的平均损失时间。</translation>
    </message>
    <message>
        <source>This is the receiver's bandwidth for pulses, and the signal's for wide band.</source>
        <translation>对脉冲是接收机带宽，对宽带是信号带宽。</translation>
    </message>
    <message>
        <source>This is the share of the year in which a place must be served, such as 99.8. Enter 0 to leave it unassessed.</source>
        <translation>某地在一年中必须达标的时间占比，例如 99.8。输入 0 则不予评估。</translation>
    </message>
    <message>
        <source>This is used at VHF and above.</source>
        <translation>用于甚高频及以上。</translation>
    </message>
    <message>
        <source>This is used by diffraction. If it is given, it replaces the height above the sea.</source>
        <translation>用于绕射模型。若给出，则取代海面以上的高度。</translation>
    </message>
    <message>
        <source>This is what the survey added to the model, with the constant.</source>
        <translation>这是实测在模型上增加的量，含常数。</translation>
    </message>
    <message>
        <source>This layout meets that bound.</source>
        <translation>本布局已达到该下界。</translation>
    </message>
    <message>
        <source>This project's plan is from a newer ShoreFix. It is left as it is, and changes made here are not saved. Update the plugin.</source>
        <translation>此工程的方案来自更新版本的 ShoreFix。该方案保持原样，在此所作的更改不会保存。请更新插件。</translation>
    </message>
    <message>
        <source>This raster gives the conductivity of the land in mS/m, for the ground wave. It may be in any CRS. The polygons of GROUND come first, and LAND_TYPE fills the rest.</source>
        <translation>此栅格给出陆地的电导率（mS/m），用于地波，可采用任意 CRS。GROUND 的多边形优先，其余陆地按 LAND_TYPE 处理。</translation>
    </message>
    <message>
        <source>This study needs an area. Give the plan a polygon as 'area'.</source>
        <translation>此项计算需要服务区。请通过“area”为方案提供多边形。</translation>
    </message>
    <message>
        <source>This table covers {1:,} of {0:,} distrusted records. RECORDS marks them all.</source>
        <translation>不可信记录共 {0:,} 条，本表列出其中 {1:,} 条。RECORDS 标出了全部这些记录。</translation>
    </message>
    <message>
        <source>Three stations can give the same range differences at two positions. The second one is the twin of the fix. GDOP does not show it, and the receiver cannot tell the two apart. It matters if it is at sea and the same stations are heard there.</source>
        <translation>三个岸台可能在两个位置给出相同的距离差，第二个位置即为定位的镜像解。GDOP 反映不出镜像解，接收机也无法区分两者。若镜像解位于海上，且该处可接收相同的岸台，就须加以重视。</translation>
    </message>
    <message>
        <source>Time to alarm</source>
        <translation>告警时间</translation>
    </message>
    <message>
        <source>Times are from the logger's stamps, in UTC unless they name a zone.</source>
        <translation>时间取自记录仪的时间戳；未注明时区时按 UTC 处理。</translation>
    </message>
    <message>
        <source>Times from {}, in UTC unless they name a zone.</source>
        <translation>时间取自 {}，未注明时区的按 UTC 处理。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>To (km)</source>
        <translation>止 (km)</translation>
    </message>
    <message>
        <source>To a ship at latitude {:.5f} and longitude {:.5f}: {:,.2f} km on a true bearing of {:.1f}°, of which {:,.2f} km are over land.</source>
        <translation>至纬度 {:.5f}、经度 {:.5f} 处的船舶：距离 {:,.2f} km，真方位 {:.1f}°，其中 {:,.2f} km 经过陆地。</translation>
    </message>
    <message>
        <source>To follow a remedy, enter its values and keep all others. A new site has the median values of the existing stations, unless a parameter gives them. Check that the sites can be built on, and that equipment with these values can be had.</source>
        <translation>采用某项措施时，请输入其数值，其余保持不变。除非参数另有指定，新台址取现有岸台的中位数。请核实台址可以建设，且能获得具备这些指标的设备。</translation>
    </message>
    <message>
        <source>To keep to {} tracks, the {} shortest pieces of line are left out.</source>
        <translation>为使航迹不超过 {} 条，已略去最短的 {} 段线。</translation>
    </message>
    <message>
        <source>To next</source>
        <translation>与下一条夹角</translation>
    </message>
    <message>
        <source>To set {}, use 'Import a station list', and give its result as {}.</source>
        <translation>如需设置 {}，请使用“导入岸台列表”，并将其结果用作 {}。</translation>
    </message>
    <message>
        <source>Too few are left (km²)</source>
        <translation>剩余岸台不足 (km²)</translation>
    </message>
    <message>
        <source>Too few stations heard</source>
        <translation>可接收的岸台不足</translation>
    </message>
    <message>
        <source>Too few stations reach the area for a fix. Check its place, and their ranges.</source>
        <translation>能到达该区域的岸台太少，无法定位。请检查区域的位置和岸台的作用距离。</translation>
    </message>
    <message>
        <source>Too few stations: {} mode needs at least {} active stations, and STATIONS gives {}. {}</source>
        <translation>岸台太少：{}方式至少需要 {} 个启用的岸台，而 STATIONS 只有 {} 个。{}</translation>
    </message>
    <message>
        <source>Too few stations: {} mode needs at least {}, and {} existing in range with {} new fall short. Raise COUNT, or give more CANDIDATES.</source>
        <translation>岸台太少：{}方式至少需要 {} 个，而作用距离内的 {} 个现有岸台加上 {} 个新岸台仍然不够。请增大 COUNT，或提供更多 CANDIDATES。</translation>
    </message>
    <message>
        <source>Too many drowned</source>
        <translation>被压制的岸台过多</translation>
    </message>
    <message>
        <source>Too weak</source>
        <translation>信号太弱</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation>总造价</translation>
    </message>
    <message>
        <source>Total cost: {}.</source>
        <translation>总造价：{}。</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>台数与效果权衡</translation>
    </message>
    <message>
        <source>Transmitters are triangles, and reference stations are diamonds.</source>
        <translation>三角形为发射台，菱形为差分基准站。</translation>
    </message>
    <message>
        <source>Transmitters heard</source>
        <translation>可接收的发射台</translation>
    </message>
    <message>
        <source>Trusted</source>
        <translation>可信</translation>
    </message>
    <message>
        <source>Try every layout where that is quick</source>
        <translation>耗时不长时试遍所有布局</translation>
    </message>
    <message>
        <source>Turned to suit the map.</source>
        <translation>方向随地图而定。</translation>
    </message>
    <message>
        <source>Turns a CSV, text, Markdown, XLSX, ODS, JSON, XML, KML, KMZ or GPX list into a station layer.
Positions may be written as 54.374, 54°22.44'N, N 54 22 26.4, 012-56.06E or 东经122度19分, in two columns or one, or as WKT, UTM, MGRS or a Maidenhead locator. For other grids give the &lt;b&gt;CRS&lt;/b&gt;.
Headings may be English, German, French, Spanish, Portuguese or Chinese. What they say is binding, as in 'Lon (W)', 'Lat (DDMMSS)', 'Lat (ED50)' or 'Range (NM)'.
&lt;b&gt;Read the log&lt;/b&gt;: it says how the file was understood. Where the file could mean two things, the import stops and names the parameter that settles it.</source>
        <translation>将 CSV、文本、Markdown、XLSX、ODS、JSON、XML、KML、KMZ 或 GPX 列表转换为岸台图层。
位置可写成 54.374、54°22.44'N、N 54 22 26.4、012-56.06E 或东经122度19分，分两列或合为一列均可，也可写成 WKT、UTM、MGRS 或梅登黑德网格。其他平面坐标请给出 &lt;b&gt;CRS&lt;/b&gt;。
列名可用英文、德文、法文、西班牙文、葡萄牙文或中文。列名中注明的内容会被严格采用，如“Lon (W)”“Lat (DDMMSS)”“Lat (ED50)”或“Range (NM)”。
&lt;b&gt;请阅读日志&lt;/b&gt;：其中说明了文件是如何解读的。文件有歧义时，导入会停止，并指出可消除歧义的参数。</translation>
    </message>
    <message>
        <source>Twin</source>
        <translation>镜像解</translation>
    </message>
    <message>
        <source>Twin fix: a second position at sea, {:,.1f} km away, fits the same ranges.</source>
        <translation>镜像解：{:,.1f} km 外海上的另一位置也符合同一组距离。</translation>
    </message>
    <message>
        <source>Twin fixes</source>
        <translation>镜像解</translation>
    </message>
    <message>
        <source>Two are enough if MODE is range only.</source>
        <translation>若 MODE 为纯测距，两个即可。</translation>
    </message>
    <message>
        <source>Type its name, position, power, heights and antenna.</source>
        <translation>输入其名称、位置、功率、高度和天线参数。</translation>
    </message>
    <message>
        <source>Typical place</source>
        <translation>典型位置</translation>
    </message>
    <message>
        <source>UTM has no band {}</source>
        <translation>UTM 没有纬度带 {}</translation>
    </message>
    <message>
        <source>UTM has no zone {}</source>
        <translation>UTM 没有 {} 带</translation>
    </message>
    <message>
        <source>Uncertainty after (m)</source>
        <translation>补测后不确定度 (m)</translation>
    </message>
    <message>
        <source>Uncertainty before (m)</source>
        <translation>补测前不确定度 (m)</translation>
    </message>
    <message>
        <source>Uncertainty of the ASF</source>
        <translation>ASF 的不确定度</translation>
    </message>
    <message>
        <source>Uncertainty of the ASF of {} (band 1 of {})</source>
        <translation>{} 的 ASF 不确定度（第 1 波段，共 {} 个）</translation>
    </message>
    <message>
        <source>Uncertainty, and where to survey next</source>
        <translation>不确定度与建议补测地点</translation>
    </message>
    <message>
        <source>Under diffraction it is ERP, against a half-wave dipole. Otherwise it is what a short monopole radiates, at the pulse's peak for Loran; not the amplifier's rating.</source>
        <translation>绕射模型下为 ERP，以半波振子为基准。其他模型下为短单极天线的辐射功率，罗兰取脉冲峰值；不是功放的额定功率。</translation>
    </message>
    <message>
        <source>Under diffraction, a signal that bends over a ridge arrives late. Leave this off to count that detour as a ranging error. Turn it on to leave such stations out.</source>
        <translation>在绕射模型下，绕过山脊的信号会延迟到达。关闭此项时，绕行距离计入测距误差；开启时，不使用这些岸台。</translation>
    </message>
    <message>
        <source>Undetected faults</source>
        <translation>未检出的故障</translation>
    </message>
    <message>
        <source>Unequal baselines of the same sum</source>
        <translation>长度之和相等的不等长基线</translation>
    </message>
    <message>
        <source>Unit of a table's levels</source>
        <translation>表格中电平的单位</translation>
    </message>
    <message>
        <source>Unless it has values of its own, a new site takes the medians of the existing stations ({}). To change one, give its parameter.</source>
        <translation>新台址若没有自己的值，则采用现有岸台的中位数（{}）。要更改某一项，请给出相应的参数。</translation>
    </message>
    <message>
        <source>Unpacking the detailed coastline</source>
        <translation>正在解压详细海岸线</translation>
    </message>
    <message>
        <source>Up to 20 MB and 10,000 stations.</source>
        <translation>最多 20 MB、10,000 个岸台。</translation>
    </message>
    <message>
        <source>Up to 60,000 layouts. If off, the search is always heuristic.</source>
        <translation>最多 60,000 种布局。若不勾选，始终采用启发式搜索。</translation>
    </message>
    <message>
        <source>Up to twice it</source>
        <translation>在预测值的两倍以内</translation>
    </message>
    <message>
        <source>Up to {} new sites were tried. The others add less than {:g} points together.</source>
        <translation>最多尝试了 {} 个新台址。其余台址合计增加不到 {:g} 个百分点。</translation>
    </message>
    <message>
        <source>Use '{}'</source>
        <translation>使用“{}”</translation>
    </message>
    <message>
        <source>Use a station only where the path is clear</source>
        <translation>仅在路径通视处使用岸台</translation>
    </message>
    <message>
        <source>Use instead</source>
        <translation>改用</translation>
    </message>
    <message>
        <source>Use the requirement's limits</source>
        <translation>采用性能要求的限值</translation>
    </message>
    <message>
        <source>Use the system's values</source>
        <translation>使用系统的值</translation>
    </message>
    <message>
        <source>VDES R-Mode</source>
        <translation>VDES R-Mode</translation>
    </message>
    <message>
        <source>VSI levels with no message</source>
        <translation>没有对应消息的 VSI 电平</translation>
    </message>
    <message>
        <source>VSI levels with no position report</source>
        <translation>没有位置报告的 VSI 电平</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Very dry ground</source>
        <translation>极干燥地面</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Weakest field that is heard</source>
        <translation>最低可接收场强</translation>
    </message>
    <message>
        <source>Weakest usable SNR</source>
        <translation>最低可用信噪比</translation>
    </message>
    <message>
        <source>Weakest usable field</source>
        <translation>最低可用场强</translation>
    </message>
    <message>
        <source>Wet ground</source>
        <translation>湿地面</translation>
    </message>
    <message>
        <source>What a site adds is the fall in the served share if that site alone is left out, so these figures do not add up to the served share.</source>
        <translation>台址的贡献是仅去掉该台址时达标率的降幅，因此这些数值之和不等于达标率。</translation>
    </message>
    <message>
        <source>What corrections would give</source>
        <translation>各级修正的效果</translation>
    </message>
    <message>
        <source>What corrections would give on the routes</source>
        <translation>各级修正在航线上的效果</translation>
    </message>
    <message>
        <source>What each further station buys</source>
        <translation>每增加一个岸台的收益</translation>
    </message>
    <message>
        <source>What each reference station adds</source>
        <translation>每个差分基准站的增益</translation>
    </message>
    <message>
        <source>What each site needs, and what it adds</source>
        <translation>各台址的配置及其贡献</translation>
    </message>
    <message>
        <source>What is not a point is left out: {}.</source>
        <translation>已略去不是点的内容：{}。</translation>
    </message>
    <message>
        <source>What is not modelled</source>
        <translation>模型未考虑的因素</translation>
    </message>
    <message>
        <source>What the grid holds</source>
        <translation>格网的内容</translation>
    </message>
    <message>
        <source>What the verdict rests on, and what it does not cover</source>
        <translation>结论的依据及其未涵盖的内容</translation>
    </message>
    <message>
        <source>What to enter</source>
        <translation>输入内容</translation>
    </message>
    <message>
        <source>What was not assessed</source>
        <translation>未评估的内容</translation>
    </message>
    <message>
        <source>What was not assessed for {}</source>
        <translation>“{}”未评估的内容</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>读取的内容</translation>
    </message>
    <message>
        <source>What would help most</source>
        <translation>最有效的改进措施</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>输入位置</translation>
    </message>
    <message>
        <source>Where availability fails, outages take about {:g} % of the year, noise {:g} % and the sky wave {:g} %.</source>
        <translation>可用性不满足之处，停播约占全年的 {:g} %，噪声占 {:g} %，天波占 {:g} %。</translation>
    </message>
    <message>
        <source>Where it fails, and why</source>
        <translation>未达标的位置及原因</translation>
    </message>
    <message>
        <source>Where the error is too large, its largest source is {}. That is about {:.0f} % of the squared error, and typically {:g} m in each range.</source>
        <translation>误差过大之处，最大的误差源是{}，约占误差平方的 {:.0f} %，在每个测距值中通常为 {:g} m。</translation>
    </message>
    <message>
        <source>Where the plan complies, and elsewhere the first criterion that fails.</source>
        <translation>方案符合要求的海域；其余海域显示首个不满足的指标。</translation>
    </message>
    <message>
        <source>Where the plan does not comply, the first criterion that fails is shown, in the order of the legend. Accuracy also fails where there is no fix, or where GDOP is above {:g}.</source>
        <translation>方案不合规之处，按图例顺序显示第一项不合格的指标。无法定位或 GDOP 大于 {:g} 之处，精度也不合格。</translation>
    </message>
    <message>
        <source>Where the plan serves the track.</source>
        <translation>按方案，航迹上达标的部分。</translation>
    </message>
    <message>
        <source>Where the routes are served, and elsewhere why not.</source>
        <translation>航线上达标的部分，以及其余部分未达标的原因。</translation>
    </message>
    <message>
        <source>Where the routes comply, and elsewhere the first criterion that fails.</source>
        <translation>航线合规之处，以及其余部分第一项不合格的指标。</translation>
    </message>
    <message>
        <source>Where the sea is served, and elsewhere why not.</source>
        <translation>达标的海域，以及其余海域未达标的原因。</translation>
    </message>
    <message>
        <source>Where the sites stand</source>
        <translation>各台址的位置</translation>
    </message>
    <message>
        <source>Where there is no usable fix, it is because {}.</source>
        <translation>无法有效定位之处，原因是{}。</translation>
    </message>
    <message>
        <source>Where to survey next</source>
        <translation>建议补测地点</translation>
    </message>
    <message>
        <source>Whether the polygons cover the land or the sea.</source>
        <translation>多边形表示的是陆地还是海域。</translation>
    </message>
    <message>
        <source>Which ground fits the log</source>
        <translation>哪种地面与记录文件吻合</translation>
    </message>
    <message>
        <source>Why time is lost</source>
        <translation>可用时间损失的原因</translation>
    </message>
    <message>
        <source>Wide band (VDES, microwave)</source>
        <translation>宽带（VDES、微波）</translation>
    </message>
    <message>
        <source>With 0, outages take no time from availability, but they still break continuity.</source>
        <translation>为 0 时，停播不降低可用性，但仍会破坏连续性。</translation>
    </message>
    <message>
        <source>With a fixed σ, this is the whole error. Otherwise it is the error of a strong signal.</source>
        <translation>σ 固定时，这是全部误差；否则是信号很强时的误差。</translation>
    </message>
    <message>
        <source>With a target, the most to use. Left empty: 3, or up to 12 with a target.</source>
        <translation>设有目标时为最多可用的数量。留空：3 个；设有目标时最多 12 个。</translation>
    </message>
    <message>
        <source>With an ANGLE_DEG of {:g} the stations and the ship are in a line, and there is no fix. Give another angle, or leave it empty.</source>
        <translation>ANGLE_DEG 为 {:g} 时，岸台与船舶共线，无法定位。请另给一个夹角，或留空。</translation>
    </message>
    <message>
        <source>With no DEM the Earth is smooth, so the field behind land may be far too strong. Give a DEM.</source>
        <translation>没有 DEM 时按光滑地球计算，陆地背后的场强可能大幅偏高。请提供 DEM。</translation>
    </message>
    <message>
        <source>With {:g} dB more noise</source>
        <translation>噪声增加 {:g} dB 时</translation>
    </message>
    <message>
        <source>With {} new sites, {:g} % of the sea can be served to {:g} m. To plan for that, set ACCURACY_LIMIT_M to it.</source>
        <translation>使用 {} 个新台址，{:g} % 的海域可按 {:g} m 精度达标。若按此规划，请将 ACCURACY_LIMIT_M 设为该值。</translation>
    </message>
    <message>
        <source>With {} stations in a fix, two faults at once may use more than a tenth of INTEGRITY_RISK. The protection level of RAIM covers only one fault.</source>
        <translation>定位使用 {} 个岸台时，同时发生两个故障的概率可能超过 INTEGRITY_RISK 的十分之一。RAIM 的保护级只涵盖单个故障。</translation>
    </message>
    <message>
        <source>Within 3 dB</source>
        <translation>相差 3 dB 以内</translation>
    </message>
    <message>
        <source>Within half the predicted R95</source>
        <translation>在预测 R95 的一半以内</translation>
    </message>
    <message>
        <source>Within it</source>
        <translation>在预测值以内</translation>
    </message>
    <message>
        <source>Within the limits</source>
        <translation>满足限制条件</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>停播岸台</translation>
    </message>
    <message>
        <source>Without a surveyed map, a ship needs the delays at its nearest reference station to be like its own, and more sites may not help. Try CORRECTIONS 5.</source>
        <translation>没有实测修正图时，最近的差分基准站处的时延须与船位处的相近，增加台址未必有用。请尝试 CORRECTIONS 5。</translation>
    </message>
    <message>
        <source>Without {}, {} % of the area is served to {:g} m.</source>
        <translation>“{}”停播时，区域中有 {} % 达到 {:g} m。</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Works out coverage for each station file in a folder, and gathers the numbers in one table.
Each file is one layout: a point layer, or a list that &lt;b&gt;Import a station list&lt;/b&gt; reads without help. All are measured over the same sea, so their percentages can be compared; give a &lt;b&gt;service area&lt;/b&gt; to choose that sea. With a &lt;b&gt;requirement&lt;/b&gt;, each is also judged by integrity, availability and continuity.</source>
        <translation>为文件夹中的每个岸台文件计算覆盖情况，并将数值汇总到一张表中。
每个文件是一种布局：可以是点图层，也可以是&lt;b&gt;导入岸台列表&lt;/b&gt;无需额外设置即可读取的列表。所有布局都在同一片海域上统计，因此百分比可以相互比较；提供&lt;b&gt;服务区&lt;/b&gt;即可指定这片海域。选定&lt;b&gt;要求&lt;/b&gt;后，还按完好性、可用性和连续性评判每种布局。</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Worst GDOP</source>
        <translation>GDOP 最差值</translation>
    </message>
    <message>
        <source>Worst error (m)</source>
        <translation>最大误差 (m)</translation>
    </message>
    <message>
        <source>Worst outage</source>
        <translation>最不利的停播</translation>
    </message>
    <message>
        <source>Worst place</source>
        <translation>最差位置</translation>
    </message>
    <message>
        <source>Worst ratio (dB)</source>
        <translation>最大远近比 (dB)</translation>
    </message>
    <message>
        <source>Worst value</source>
        <translation>最差值</translation>
    </message>
    <message>
        <source>Write a dossier</source>
        <translation>编写论证报告</translation>
    </message>
    <message>
        <source>Write the verdict and its maps as one document.</source>
        <translation>将结论及其附图写成一份文档。</translation>
    </message>
    <message>
        <source>Writes each station's delay over land (ASF) in µs, on a grid in WGS 84 degrees. It needs the ground wave, so choose an LF or MF &lt;b&gt;system&lt;/b&gt;.
Without a &lt;b&gt;log&lt;/b&gt;, the grid is the model's. With one, it is the model plus a constant and a smooth residual for each station or pair. Blunders and cycle slips are named and left out, and the fit is tested on places that it did not use.
The log is a table with a position, 'station', and 'asf_m' or 'asf_us'. With a 'master' column, a value is the station's ASF less the master's.</source>
        <translation>在 WGS 84 经纬度格网上写出各岸台的陆地附加时延（ASF），单位为 µs。需要地波模型，因此请选择低频或中频&lt;b&gt;系统&lt;/b&gt;。
没有&lt;b&gt;记录文件&lt;/b&gt;时，格网为模型值。有记录文件时，格网为模型加上每个岸台或台对的常数和平滑残差。粗差和周跳会被指出并剔除，拟合结果在未参与拟合的地点上检验。
记录文件是含位置、'station' 以及 'asf_m' 或 'asf_us' 的表格。若有 'master' 列，数值为岸台的 ASF 减去主台的 ASF。</translation>
    </message>
    <message>
        <source>Your file is left alone.</source>
        <translation>原文件不会改动。</translation>
    </message>
    <message>
        <source>Your layout</source>
        <translation>当前布局</translation>
    </message>
    <message>
        <source>Your own values override the requirement's: {}.</source>
        <translation>以下自定值取代了性能要求的值：{}。</translation>
    </message>
    <message>
        <source>Your own values override the system's: {}.</source>
        <translation>以下自定设置优先于系统的值：{}。</translation>
    </message>
    <message>
        <source>Zone or datum from {}.</source>
        <translation>投影带或大地基准取自 {}。</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>a hemisphere does not suit its column</source>
        <translation>半球与所在的列不符</translation>
    </message>
    <message>
        <source>a minus sign stands inside it; put it before the degrees</source>
        <translation>负号位于中间；请将它放在度数之前</translation>
    </message>
    <message>
        <source>a part of it is missing</source>
        <translation>它缺少一部分</translation>
    </message>
    <message>
        <source>all round</source>
        <translation>全向</translation>
    </message>
    <message>
        <source>as packed degrees it has minutes or seconds of 60 or more</source>
        <translation>按度分秒连写读取时，其分或秒不小于 60</translation>
    </message>
    <message>
        <source>asf,delay,corrections,grid,survey,kriging,eloran,r-mode</source>
        <translation>asf,时延,改正,格网,实测,克里金,eloran,r-mode</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>被遮挡</translation>
    </message>
    <message>
        <source>both coordinates name hemispheres of the same axis</source>
        <translation>两个坐标注明的半球属于同一坐标轴</translation>
    </message>
    <message>
        <source>checked against a source</source>
        <translation>已与资料核对</translation>
    </message>
    <message>
        <source>column {}</source>
        <translation>{} 列</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>covers {} %</source>
        <translation>覆盖率为 {}%</translation>
    </message>
    <message>
        <source>csv,xlsx,ods,kml,kmz,gpx,json,xml,dms,utm,mgrs,maidenhead,coordinates</source>
        <translation>csv,xlsx,ods,kml,kmz,gpx,json,xml,dms,utm,mgrs,maidenhead,coordinates,度分秒,坐标,导入</translation>
    </message>
    <message>
        <source>dB-Hz or dB</source>
        <translation>dB-Hz 或 dB</translation>
    </message>
    <message>
        <source>default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>default under a requirement</source>
        <translation>选定要求时的默认值</translation>
    </message>
    <message>
        <source>differential,dloran,asf,corrections,reference,monitor,site,cost</source>
        <translation>differential,dloran,asf,差分,修正,基准站,监测站,选址,造价</translation>
    </message>
    <message>
        <source>diffraction holds from 30,000 to 6,000,000 kHz. Give it in kHz (162 MHz is 162000), or for a lower frequency set PROPAGATION to the ground wave.</source>
        <translation>绕射模型适用于 30,000 至 6,000,000 kHz。请以 kHz 为单位填写（162 MHz 即 162000）；频率更低时请将 PROPAGATION 设为地波。</translation>
    </message>
    <message>
        <source>drowned</source>
        <translation>被压制</translation>
    </message>
    <message>
        <source>eLoran</source>
        <translation>增强罗兰 (eLoran)</translation>
    </message>
    <message>
        <source>each row</source>
        <translation>每一行的内容</translation>
    </message>
    <message>
        <source>en</source>
        <translation>zh-Hans</translation>
    </message>
    <message>
        <source>extent must be (west, south, east, north) in degrees, not {!r}.</source>
        <translation>extent 必须是以度为单位的（西, 南, 东, 北），而不是 {!r}。</translation>
    </message>
    <message>
        <source>fail</source>
        <translation>未通过</translation>
    </message>
    <message>
        <source>field strength,ground wave,millington,horizon,best server,noise,snr,asf,delay</source>
        <translation>field strength,ground wave,millington,horizon,best server,noise,snr,asf,delay,场强,地波,视距,噪声,信噪比,时延</translation>
    </message>
    <message>
        <source>fixes of the receiver itself</source>
        <translation>接收机自身的定位点</translation>
    </message>
    <message>
        <source>fixes with no MSS level</source>
        <translation>没有 MSS 电平的定位</translation>
    </message>
    <message>
        <source>from a source</source>
        <translation>有文献依据</translation>
    </message>
    <message>
        <source>from {:g} to {:g}</source>
        <translation>在 {:g} 至 {:g} 之间</translation>
    </message>
    <message>
        <source>from {}</source>
        <translation>原为 {}</translation>
    </message>
    <message>
        <source>gdop,accuracy,route,track,fairway,passage</source>
        <translation>gdop,accuracy,route,track,fairway,passage,精度,航线,航迹,航道</translation>
    </message>
    <message>
        <source>gdop,baseline,angle,triad,chain</source>
        <translation>gdop,baseline,angle,triad,chain,几何精度因子,基线,夹角,台链</translation>
    </message>
    <message>
        <source>gdop,batch,scenario,alternative,compare,table</source>
        <translation>gdop,batch,scenario,alternative,compare,table,批量,方案,比选,比较,表格</translation>
    </message>
    <message>
        <source>gdop,hdop,accuracy,near-far,loran,eloran,r-mode,positioning</source>
        <translation>gdop,hdop,accuracy,near-far,loran,eloran,r-mode,positioning,几何精度因子,精度,远近效应,罗兰,定位</translation>
    </message>
    <message>
        <source>gdop,optimise,optimize,site,placement,search</source>
        <translation>gdop,optimise,optimize,site,placement,search,优化,台址,选址,布局,搜索</translation>
    </message>
    <message>
        <source>gdop,outage,failure,redundancy,critical,availability</source>
        <translation>gdop,outage,failure,redundancy,critical,availability,停播,故障,冗余,关键岸台,可用性</translation>
    </message>
    <message>
        <source>give a latitude of at most 90°, and then a longitude</source>
        <translation>请先写不超过 90° 的纬度，再写经度</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>imo,iala,compliance,availability,continuity,integrity,hpl,raim</source>
        <translation>imo,iala,合规,可用性,连续性,完好性,hpl,raim</translation>
    </message>
    <message>
        <source>it came out incomplete</source>
        <translation>生成的文件不完整</translation>
    </message>
    <message>
        <source>it can be split in more than one way; put a semicolon between the two</source>
        <translation>它有多种拆分方式；请在两者之间加分号</translation>
    </message>
    <message>
        <source>it cannot be negative; leave it empty to take the default</source>
        <translation>它不能为负；留空则取默认值</translation>
    </message>
    <message>
        <source>it could mean {} or {:g}; write the one that you mean</source>
        <translation>它既可能是 {}，也可能是 {:g}；请写明所指的那个</translation>
    </message>
    <message>
        <source>it declares XML entities</source>
        <translation>它声明了 XML 实体</translation>
    </message>
    <message>
        <source>it does not say which coordinate is first; set AXIS_ORDER</source>
        <translation>它未指明哪个坐标在前；请设置 AXIS_ORDER</translation>
    </message>
    <message>
        <source>it gives two positions that differ</source>
        <translation>它给出了两个不同的位置</translation>
    </message>
    <message>
        <source>it has both a minus sign and a hemisphere, taken to mean the same</source>
        <translation>它同时带有负号和半球，按两者含义相同处理</translation>
    </message>
    <message>
        <source>it has fewer than two waypoints</source>
        <translation>它的航路点少于两个</translation>
    </message>
    <message>
        <source>it has minutes or seconds of 60 or more</source>
        <translation>其分或秒不小于 60</translation>
    </message>
    <message>
        <source>it has more cells than the header; quote any that holds a separator</source>
        <translation>它的单元格比表头多；含分隔符的单元格请加引号</translation>
    </message>
    <message>
        <source>it has no position on the Earth, or a wrong CRS</source>
        <translation>它没有地理位置，或 CRS 有误</translation>
    </message>
    <message>
        <source>it holds '{}', and {}</source>
        <translation>它含有“{}”，而{}</translation>
    </message>
    <message>
        <source>it holds more than {:,.0f} MB</source>
        <translation>它超过 {:,.0f} MB</translation>
    </message>
    <message>
        <source>it holds no {} file</source>
        <translation>其中没有 {} 文件</translation>
    </message>
    <message>
        <source>it holds several rasters, and none was chosen</source>
        <translation>它含有多个栅格，但未选定其中之一</translation>
    </message>
    <message>
        <source>it is a folder or a device</source>
        <translation>它是文件夹或设备</translation>
    </message>
    <message>
        <source>it is a map service or a virtual layer, not a file</source>
        <translation>它是地图服务或虚拟图层，不是文件</translation>
    </message>
    <message>
        <source>it is a picture, whose values are colours</source>
        <translation>它是图片，数值表示颜色</translation>
    </message>
    <message>
        <source>it is negative under a heading of south or west</source>
        <translation>它在南纬或西经列中为负值</translation>
    </message>
    <message>
        <source>it is negative under a heading of south or west, so taken as north or east</source>
        <translation>它在南纬或西经列中为负值，因此按北纬或东经处理</translation>
    </message>
    <message>
        <source>it is neither yes nor no; write yes, no, 1 or 0</source>
        <translation>它既不是“是”也不是“否”；请写 yes、no、1 或 0</translation>
    </message>
    <message>
        <source>it is not a finite number; write digits only, as in 12.5</source>
        <translation>它不是有限的数；请只写数字，如 12.5</translation>
    </message>
    <message>
        <source>it is not a latitude and a longitude</source>
        <translation>它不是一对纬度和经度</translation>
    </message>
    <message>
        <source>it is not a number; write digits only, as in 12.5</source>
        <translation>它不是数字；请只写数字，如 12.5</translation>
    </message>
    <message>
        <source>it is not a zone, such as 32V or 19 south</source>
        <translation>它不是投影带，应写成 32V 或 19 south 的形式</translation>
    </message>
    <message>
        <source>it is not one GRI from 4000 to 9999</source>
        <translation>它不是 4000 至 9999 之间的单个 GRI</translation>
    </message>
    <message>
        <source>it is not one angle in degrees, minutes and seconds</source>
        <translation>它不是以度、分、秒表示的单个角度</translation>
    </message>
    <message>
        <source>it is not valid {}, or it is empty</source>
        <translation>它不是有效的 {}，或者为空</translation>
    </message>
    <message>
        <source>it is off the Earth in that CRS</source>
        <translation>在该 CRS 下它不在地球范围内</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>它是只读的</translation>
    </message>
    <message>
        <source>it is too long for a coordinate</source>
        <translation>它太长，不像坐标</translation>
    </message>
    <message>
        <source>it lies outside its zone or band; check for a slip</source>
        <translation>它位于所属投影带或纬度带之外；请检查是否有笔误</translation>
    </message>
    <message>
        <source>it must be above 0; {}</source>
        <translation>它必须大于 0；{}</translation>
    </message>
    <message>
        <source>it must be at least {:g}</source>
        <translation>它不得小于 {:g}</translation>
    </message>
    <message>
        <source>it must be at most {:g}</source>
        <translation>它不得大于 {:g}</translation>
    </message>
    <message>
        <source>it must be from {:g} to {:g}</source>
        <translation>它必须在 {:g} 至 {:g} 之间</translation>
    </message>
    <message>
        <source>it names a zone, but CRS is not one of a grid with zones; rename the column if its zones are not the grid's</source>
        <translation>它注明了投影带，但 CRS 不是分带的坐标系；若该列不是指投影带，请重命名该列</translation>
    </message>
    <message>
        <source>it needs a value</source>
        <translation>它不能为空</translation>
    </message>
    <message>
        <source>its O could be west (ouest, oeste) or east (Ost); write W or E</source>
        <translation>其中的 O 既可能是西（ouest、oeste），也可能是东（Ost）；请写 W 或 E</translation>
    </message>
    <message>
        <source>its S could be seconds or south; add the hemisphere</source>
        <translation>其中的 S 既可能是秒，也可能是南纬；请补上半球</translation>
    </message>
    <message>
        <source>its SRID is not that of CRS; set CRS to EPSG:{}</source>
        <translation>其 SRID 与 CRS 不符；请将 CRS 设为 EPSG:{}</translation>
    </message>
    <message>
        <source>its datum is missing</source>
        <translation>它缺少大地基准</translation>
    </message>
    <message>
        <source>its easting and northing differ in length</source>
        <translation>其东坐标与北坐标位数不同</translation>
    </message>
    <message>
        <source>its heading is not understood; to use it, name it as one of {}</source>
        <translation>无法识别其列名；如需使用，请改名为以下之一：{}</translation>
    </message>
    <message>
        <source>its hemisphere is missing</source>
        <translation>它缺少半球</translation>
    </message>
    <message>
        <source>its longitude is read as packed like its latitude</source>
        <translation>其经度与纬度一样按度分秒连写读取</translation>
    </message>
    <message>
        <source>its minus sign and its hemisphere disagree</source>
        <translation>其负号与半球矛盾</translation>
    </message>
    <message>
        <source>its own CRS</source>
        <translation>其自带的 CRS</translation>
    </message>
    <message>
        <source>its unit '{}' is unknown; use one of {}</source>
        <translation>其单位“{}”无法识别；请使用以下之一：{}</translation>
    </message>
    <message>
        <source>its zone is '{}', but {}</source>
        <translation>其投影带为“{}”，但{}</translation>
    </message>
    <message>
        <source>its zone is not one of the grid of CRS</source>
        <translation>其投影带不属于 CRS 的分带</translation>
    </message>
    <message>
        <source>kept in GDOP</source>
        <translation>仍计入 GDOP</translation>
    </message>
    <message>
        <source>land</source>
        <translation>陆地</translation>
    </message>
    <message>
        <source>land from the ground layer, and elsewhere {}</source>
        <translation>陆地取自地面图层，其余为{}</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>latitude or northing first</source>
        <translation>纬度或北坐标在前</translation>
    </message>
    <message>
        <source>latitude {:.10g} and longitude {:.10g} are off the Earth; check for a slip or swapped columns</source>
        <translation>纬度 {:.10g}、经度 {:.10g} 不在地球范围内；请检查是否有笔误或两列颠倒</translation>
    </message>
    <message>
        <source>leave it empty for all round</source>
        <translation>全向天线请留空</translation>
    </message>
    <message>
        <source>leave it empty to take the default</source>
        <translation>留空则取默认值</translation>
    </message>
    <message>
        <source>left out of the fix</source>
        <translation>不参与定位</translation>
    </message>
    <message>
        <source>levels of 0, which mean 'not heard'</source>
        <translation>表示“未收到”的 0 电平</translation>
    </message>
    <message>
        <source>levels such as -999, which mean none</source>
        <translation>表示无数据的电平，如 -999</translation>
    </message>
    <message>
        <source>levels that are empty or no number</source>
        <translation>为空或不是数字的电平</translation>
    </message>
    <message>
        <source>levels with no fix at their time</source>
        <translation>同一时刻没有定位点的电平</translation>
    </message>
    <message>
        <source>line {}: {}</source>
        <translation>第 {} 行：{}</translation>
    </message>
    <message>
        <source>lines</source>
        <translation>线</translation>
    </message>
    <message>
        <source>lines that are not valid JSON</source>
        <translation>不是有效 JSON 的行</translation>
    </message>
    <message>
        <source>local, equal-area</source>
        <translation>局部等积投影</translation>
    </message>
    <message>
        <source>log must have the columns lon, lat and station, and one of asf_m and asf_us.</source>
        <translation>log 必须包含 lon、lat、station 列，以及 asf_m 和 asf_us 中的一列。</translation>
    </message>
    <message>
        <source>longitude or easting first</source>
        <translation>经度或东坐标在前</translation>
    </message>
    <message>
        <source>meets every criterion on {} %</source>
        <translation>在 {} % 的海域满足全部指标</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>no DEM</source>
        <translation>无 DEM</translation>
    </message>
    <message>
        <source>no HPL</source>
        <translation>无 HPL</translation>
    </message>
    <message>
        <source>no file can be made there</source>
        <translation>无法在该处创建文件</translation>
    </message>
    <message>
        <source>no fix</source>
        <translation>无法定位</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>no range goes with this field strength</source>
        <translation>没有与此场强对应的作用距离</translation>
    </message>
    <message>
        <source>no times</source>
        <translation>无时间</translation>
    </message>
    <message>
        <source>no twin</source>
        <translation>无镜像解</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>none; {} gained</source>
        <translation>无；增加 {}</translation>
    </message>
    <message>
        <source>northing</source>
        <translation>北坐标</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>未评估</translation>
    </message>
    <message>
        <source>offset_db is left as it was for {}: it needs {} usable levels, and must come within ±200 dB.</source>
        <translation>{} 的 offset_db 保持不变：需要 {} 个可用电平，且结果须在 ±200 dB 以内。</translation>
    </message>
    <message>
        <source>offset_db is left as it was, as LOG has no levels.</source>
        <translation>offset_db 保持不变，因为 LOG 没有电平。</translation>
    </message>
    <message>
        <source>on {:g} % of the length</source>
        <translation>在 {:g}% 的航程上</translation>
    </message>
    <message>
        <source>on {:g} % of the sea</source>
        <translation>在 {:g}% 的海域上</translation>
    </message>
    <message>
        <source>only its last part may have decimals</source>
        <translation>只有最后一部分可以带小数</translation>
    </message>
    <message>
        <source>opencpn,mbtiles,kap,bsb,kmz,google earth,cog,gpx,plotter</source>
        <translation>opencpn,mbtiles,kap,bsb,kmz,google earth,cog,gpx,plotter,海图,海图机,谷歌地球</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>超出距离</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>pdf,png,print,layout,sheet,tender</source>
        <translation>pdf,png,print,layout,sheet,tender,打印,布局,图幅,投标</translation>
    </message>
    <message>
        <source>plan must be a shorefix.Plan, not {!r}.</source>
        <translation>plan 必须是 shorefix.Plan，而不是 {!r}。</translation>
    </message>
    <message>
        <source>points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>points whose position cannot be read</source>
        <translation>位置无法读取的点</translation>
    </message>
    <message>
        <source>polygons</source>
        <translation>多边形</translation>
    </message>
    <message>
        <source>positions at 0, 0</source>
        <translation>位于 0, 0 的位置</translation>
    </message>
    <message>
        <source>positions from another source</source>
        <translation>其他来源的位置</translation>
    </message>
    <message>
        <source>positions over {:,.0f} km from the rest</source>
        <translation>距其余位置超过 {:,.0f} km 的位置</translation>
    </message>
    <message>
        <source>positions that are reckoned, typed in or simulated</source>
        <translation>推算、手工输入或模拟的位置</translation>
    </message>
    <message>
        <source>positions with no time</source>
        <translation>没有时间的位置</translation>
    </message>
    <message>
        <source>records of an unknown station, or of none</source>
        <translation>岸台未知或未注明的记录</translation>
    </message>
    <message>
        <source>repeatability</source>
        <translation>可重复精度</translation>
    </message>
    <message>
        <source>report,pdf,tender,verdict,requirement,served</source>
        <translation>report,pdf,tender,verdict,requirement,served,报告,投标,结论,要求,达标</translation>
    </message>
    <message>
        <source>route must be shapely lines, or a list of at least two (lon, lat) pairs.</source>
        <translation>route 必须是 shapely 线，或至少包含两对 (lon, lat) 的列表。</translation>
    </message>
    <message>
        <source>rows at 0, 0, and comments</source>
        <translation>位于 0, 0 的行和注释</translation>
    </message>
    <message>
        <source>rows whose position cannot be read</source>
        <translation>位置无法读取的行</translation>
    </message>
    <message>
        <source>rows without shapes</source>
        <translation>无几何图形的行</translation>
    </message>
    <message>
        <source>sea</source>
        <translation>海域</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>sentences cut short of their checksum</source>
        <translation>在校验和之前被截断的语句</translation>
    </message>
    <message>
        <source>sentences of other kinds</source>
        <translation>其他类型的语句</translation>
    </message>
    <message>
        <source>sentences that repeat the time of a fix</source>
        <translation>定位时间重复的语句</translation>
    </message>
    <message>
        <source>sentences whose time or position cannot be read</source>
        <translation>时间或位置无法读取的语句</translation>
    </message>
    <message>
        <source>sentences with a bad checksum</source>
        <translation>校验和错误的语句</translation>
    </message>
    <message>
        <source>sentences with no fix</source>
        <translation>未定位的语句</translation>
    </message>
    <message>
        <source>serves {} %</source>
        <translation>达标率为 {}%</translation>
    </message>
    <message>
        <source>serves {} % with any one station off</source>
        <translation>在任一岸台停播时达标率为 {} %</translation>
    </message>
    <message>
        <source>sigma_m is left as it was for {}, which the plan has in too few fixes.</source>
        <translation>{} 的 sigma_m 保持不变，因为按方案其参与的定位次数太少。</translation>
    </message>
    <message>
        <source>sigma_m is left as it was, as there is no REFERENCE.</source>
        <translation>sigma_m 保持不变，因为没有 REFERENCE。</translation>
    </message>
    <message>
        <source>sigma_m is left as it was: it needs {} fixes that REFERENCE matches and that the plan predicts.</source>
        <translation>sigma_m 保持不变：需要 {} 个既与 REFERENCE 匹配、方案又能预测的定位点。</translation>
    </message>
    <message>
        <source>sigma_m is left as it was: the errors are a thousand times off the prediction. Check that LOG and REFERENCE are of two receivers on one vessel.</source>
        <translation>sigma_m 保持不变：误差与预测相差千倍。请确认 LOG 和 REFERENCE 来自同一艘船上的两台接收机。</translation>
    </message>
    <message>
        <source>sigma_m is left as it was: the predicted noise alone gives more error than was measured, so no floor fits. Set PERIOD and NOISE_FA_DB to those of the trial.</source>
        <translation>sigma_m 保持不变：仅预测噪声产生的误差就已大于实测误差，无法拟合下限。请将 PERIOD 和 NOISE_FA_DB 设为海试时的值。</translation>
    </message>
    <message>
        <source>sky wave</source>
        <translation>天波过强</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>stamps or other text beside a sentence</source>
        <translation>语句前后的时间戳或其他文字</translation>
    </message>
    <message>
        <source>stations are blocked by land or the horizon</source>
        <translation>岸台被陆地或地平线遮挡</translation>
    </message>
    <message>
        <source>stations are drowned by a near one</source>
        <translation>岸台被近处岸台压制</translation>
    </message>
    <message>
        <source>stations are out of range</source>
        <translation>岸台超出作用距离</translation>
    </message>
    <message>
        <source>stations are swamped by their sky wave</source>
        <translation>岸台信号被自身天波淹没</translation>
    </message>
    <message>
        <source>stations are too weak</source>
        <translation>岸台信号过弱</translation>
    </message>
    <message>
        <source>stray fixes far off the track</source>
        <translation>远离航迹的野值定位</translation>
    </message>
    <message>
        <source>survey,trial,log,nmea,ais,gpx,rssi,calibrate,measured</source>
        <translation>survey,trial,log,nmea,ais,gpx,rssi,calibrate,measured,实测,海试,记录,校准</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>target_crs must be a projected CRS. Choose one, or leave it out.</source>
        <translation>target_crs 必须是投影 CRS。请选择一个，或省略该项。</translation>
    </message>
    <message>
        <source>terrain,dem,fresnel,link budget,diffraction,obstacle,asf</source>
        <translation>terrain,dem,fresnel,link budget,diffraction,obstacle,asf,地形,菲涅耳,链路预算,绕射,障碍物</translation>
    </message>
    <message>
        <source>text in {}, separated by {}</source>
        <translation>{} 编码的文本，以{}分隔</translation>
    </message>
    <message>
        <source>the PDF came out incomplete</source>
        <translation>生成的 PDF 不完整</translation>
    </message>
    <message>
        <source>the column's name</source>
        <translation>该列的名称</translation>
    </message>
    <message>
        <source>the columns' names</source>
        <translation>各列的名称</translation>
    </message>
    <message>
        <source>the database refused the change</source>
        <translation>数据库拒绝了此更改</translation>
    </message>
    <message>
        <source>the default coastline</source>
        <translation>默认海岸线</translation>
    </message>
    <message>
        <source>the delay over land</source>
        <translation>陆地附加时延</translation>
    </message>
    <message>
        <source>the detour over obstacles</source>
        <translation>越过障碍的绕行</translation>
    </message>
    <message>
        <source>the extent</source>
        <translation>计算范围</translation>
    </message>
    <message>
        <source>the fixed σ</source>
        <translation>固定的 σ</translation>
    </message>
    <message>
        <source>the given limits</source>
        <translation>给定的限值</translation>
    </message>
    <message>
        <source>the ground-wave model holds from 10 to 30,000 kHz. Correct it, or set PROPAGATION to diffraction, which is for VHF and above.</source>
        <translation>地波模型适用于 10 至 30,000 kHz。请更正，或将 PROPAGATION 设为适用于甚高频及以上的绕射。</translation>
    </message>
    <message>
        <source>the height of the ground is not that of an antenna</source>
        <translation>地面高程不是天线高度</translation>
    </message>
    <message>
        <source>the largest cause is “{}”.</source>
        <translation>最主要的原因是“{}”。</translation>
    </message>
    <message>
        <source>the near stations are heard, but their geometry is poor</source>
        <translation>附近岸台可接收，但几何分布不佳</translation>
    </message>
    <message>
        <source>the noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>the position is '{}', but {}</source>
        <translation>位置为“{}”，但{}</translation>
    </message>
    <message>
        <source>the ranging floor</source>
        <translation>测距误差下限</translation>
    </message>
    <message>
        <source>the size of the values</source>
        <translation>数值的大小</translation>
    </message>
    <message>
        <source>the sky wave</source>
        <translation>天波</translation>
    </message>
    <message>
        <source>their order</source>
        <translation>其先后顺序</translation>
    </message>
    <message>
        <source>to switch a station off, set 'active' to no</source>
        <translation>要关闭岸台，请将“active”设为 no</translation>
    </message>
    <message>
        <source>too weak</source>
        <translation>信号过弱</translation>
    </message>
    <message>
        <source>true position, computed map</source>
        <translation>绝对位置，计算修正图</translation>
    </message>
    <message>
        <source>true position, no corrections</source>
        <translation>绝对位置，无修正</translation>
    </message>
    <message>
        <source>true position, reference stations</source>
        <translation>绝对位置，差分基准站</translation>
    </message>
    <message>
        <source>true position, surveyed map</source>
        <translation>绝对位置，实测修正图</translation>
    </message>
    <message>
        <source>true position, surveyed map and reference stations</source>
        <translation>绝对位置，实测修正图加差分基准站</translation>
    </message>
    <message>
        <source>typical</source>
        <translation>典型值</translation>
    </message>
    <message>
        <source>typical of the ranging</source>
        <translation>该测距模型的典型值</translation>
    </message>
    <message>
        <source>unchecked</source>
        <translation>未核对</translation>
    </message>
    <message>
        <source>virtual aids to navigation, which are sent from elsewhere</source>
        <translation>由别处发射的虚拟航标</translation>
    </message>
    <message>
        <source>waypoint {} has no position in decimal degrees</source>
        <translation>航路点 {} 没有以十进制度表示的位置</translation>
    </message>
    <message>
        <source>waypoints and route points, which are no track</source>
        <translation>不属于航迹的航路点和航线点</translation>
    </message>
    <message>
        <source>wide-band RANGING needs a frequency above BANDWIDTH_KHZ, which is {:.10g}. Both are in kHz: 162 MHz is 162000.</source>
        <translation>宽带 RANGING 要求频率高于 BANDWIDTH_KHZ（现为 {:.10g}）。两者的单位都是 kHz：162 MHz 即 162000。</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>zone {0}{1} could be north or south of the equator; write {0} north or {0} south, or set CRS to a UTM zone on that side</source>
        <translation>{0}{1} 带既可能在赤道以北，也可能在以南；请写成 {0} north 或 {0} south，或将 CRS 设为相应半球的 UTM 带</translation>
    </message>
    <message>
        <source>zone {} has no square {}</source>
        <translation>{} 带没有方格 {}</translation>
    </message>
    <message>
        <source>{0} cannot be written as {1}, which holds no {3}. End its name in one of {2}.</source>
        <translation>{0} 无法写成 {1}，该格式不能存放{3}。其名称请以下列之一结尾：{2}。</translation>
    </message>
    <message>
        <source>{0}: these features are left out, because their field '{2}' is empty, is not a plain number, or is not above 0: {1}.</source>
        <translation>{0}：以下要素的字段“{2}”为空、不是纯数字或不大于 0，已被略去：{1}。</translation>
    </message>
    <message>
        <source>{0}: these features have no geometry, and are left out: {1}.</source>
        <translation>{0}：以下要素没有几何图形，已被略去：{1}。</translation>
    </message>
    <message>
        <source>{:,.1f} km from {}, bearing {:03.0f}°</source>
        <translation>距“{1}”{0:,.1f} km，方位 {2:03.0f}°</translation>
    </message>
    <message>
        <source>{:,g} km, {:,g} NM</source>
        <translation>{:,g} km，{:,g} 海里</translation>
    </message>
    <message>
        <source>{:,} fixes of INPUT claim no satellites, and are used.</source>
        <translation>INPUT 中有 {:,} 个定位点报告的卫星数为零，但仍被使用。</translation>
    </message>
    <message>
        <source>{:,} levels of INPUT are 0, which seems to mean 'not heard'. They are left out.</source>
        <translation>INPUT 中有 {:,} 个电平为 0，似乎表示“未收到”，已略去。</translation>
    </message>
    <message>
        <source>{:,} of the {:,} AIS reports in LOG came through a repeater. Their levels are not those of their senders, so they are left out.</source>
        <translation>LOG 中有 {:,} 条 AIS 报告（共 {:,} 条）经转发器转发。其电平不是原发送方的电平，因此已略去。</translation>
    </message>
    <message>
        <source>{:,} of the {:,} records of LOG are distrusted as blunders or cycle slips, and do not shape the grid. They are in rows {}. RECORDS marks them all.</source>
        <translation>有 {:,} 条记录（LOG 共 {:,} 条）被判为粗差或周跳，不影响格网。所在行为 {}。RECORDS 标出了全部这些记录。</translation>
    </message>
    <message>
        <source>{:,} of the {:,} records of LOG lie over {:,.1f} km outside the area of the grid, and are left out. To use them, widen AREA or EXTENT.</source>
        <translation>有 {:,} 条记录（LOG 共 {:,} 条）位于格网范围以外超过 {:,.1f} km，已略去。如需使用，请扩大 AREA 或 EXTENT。</translation>
    </message>
    <message>
        <source>{:,} records are beyond the horizon, where line of sight has no signal. They are predicted as if in sight, and left out of the fit. Set PROPAGATION to diffraction.</source>
        <translation>有 {:,} 条记录在视距之外，视距模型在那里没有信号。这些记录按通视预测，且不参与拟合。请将 PROPAGATION 设为绕射。</translation>
    </message>
    <message>
        <source>{:,} records are within {:g} m of their station, and have no predicted level.</source>
        <translation>有 {:,} 条记录距其岸台不足 {:g} m，没有预测电平。</translation>
    </message>
    <message>
        <source>{:,} records of INPUT jump over {:g} km off the track, the first to latitude {:.4f}, longitude {:.4f}. They are left out of every figure, including a measured R95.</source>
        <translation>INPUT 中有 {:,} 条记录跳离航迹 {:g} km 以上，第一条位于纬度 {:.4f}、经度 {:.4f}。所有结果（包括实测 R95）均不计入这些记录。</translation>
    </message>
    <message>
        <source>{:,} records of LOG have a station as its own master, and are left out. For a station's own ASF, leave the master empty.</source>
        <translation>LOG 中有 {:,} 条记录的岸台与其主台相同，已略去。若为岸台自身的 ASF，请将主台留空。</translation>
    </message>
    <message>
        <source>{:,} records of LOG lie a little outside the grid, and are used.</source>
        <translation>LOG 中有 {:,} 条记录略微超出格网，仍予使用。</translation>
    </message>
    <message>
        <source>{:,} records of LOG lie over {:,.0f} km from the rest, and are left out: rows {}.</source>
        <translation>LOG 中有 {:,} 条记录距其余记录超过 {:,.0f} km，已略去：第 {} 行。</translation>
    </message>
    <message>
        <source>{:,} rows of INPUT have no position that can be read.</source>
        <translation>INPUT 中有 {:,} 行没有可读取的位置。</translation>
    </message>
    <message>
        <source>{:,} rows of INPUT have no time that can be read, such as '{}'. Write times as in 2024-07-24T15:59:05Z.</source>
        <translation>INPUT 中有 {:,} 行没有可读取的时间，如“{}”。时间请写成 2024-07-24T15:59:05Z 的形式。</translation>
    </message>
    <message>
        <source>{:,} sentences of INPUT lie over {:g} m from the first with their time, which is the one used. If it holds two receivers, give each a file of its own.</source>
        <translation>INPUT 中有 {:,} 条语句与同一时刻的第一条（即所用的那条）相距超过 {:g} m。若其中含有两台接收机的数据，请各存为一个文件。</translation>
    </message>
    <message>
        <source>{:,} stations are in range of the area; the limit is {:,}. Set MAX_RANGE_KM or 'range_km', or select fewer.</source>
        <translation>有 {:,} 个岸台的作用距离可达该区域，上限为 {:,} 个。请设置 MAX_RANGE_KM 或“range_km”，或少选一些岸台。</translation>
    </message>
    <message>
        <source>{:,} × {:,} cells of {:g} m; CRS {}</source>
        <translation>{:,} × {:,} 个像元，边长 {:g} m；CRS：{}</translation>
    </message>
    <message>
        <source>{:,} × {:,} cells of {:g}° × {:g}°, in WGS 84</source>
        <translation>{:,} × {:,} 个像元，每个 {:g}° × {:g}°，WGS 84</translation>
    </message>
    <message>
        <source>{:.0f} % of the records of {} are distrusted. With so many, the fit may have trusted the wrong ones. Look at RECORDS before you use the grid.</source>
        <translation>有 {:.0f} % 的 {} 记录不可信。比例如此之高，拟合可能采信了错误的记录。使用格网前请查看 RECORDS。</translation>
    </message>
    <message>
        <source>{:.0f} % of {} is land, and is left out.</source>
        <translation>{1}中有 {0:.0f}% 是陆地，已排除。</translation>
    </message>
    <message>
        <source>{:g} dB; drowned stations {}</source>
        <translation>{:g} dB；被压制的岸台{}</translation>
    </message>
    <message>
        <source>{:g} h</source>
        <translation>{:g} 小时</translation>
    </message>
    <message>
        <source>{:g} min</source>
        <translation>{:g} 分钟</translation>
    </message>
    <message>
        <source>{:g} or more</source>
        <translation>不小于 {:g}</translation>
    </message>
    <message>
        <source>{:g} to {:g} {}</source>
        <translation>{:g} 至 {:g} {}</translation>
    </message>
    <message>
        <source>{} % by day</source>
        <translation>{}%（白天）</translation>
    </message>
    <message>
        <source>{} % by day and by night</source>
        <translation>白天和夜间均为 {} %</translation>
    </message>
    <message>
        <source>{} % by day and night together</source>
        <translation>昼夜均计 {} %</translation>
    </message>
    <message>
        <source>{} % by night</source>
        <translation>{}%（夜间）</translation>
    </message>
    <message>
        <source>{} % of the area meets every criterion of {}, where {:g} % is needed.</source>
        <translation>区域中有 {} % 满足“{}”的全部指标，要求为 {:g} %。</translation>
    </message>
    <message>
        <source>{} % of the length at sea has one, and {} % has one and yet counts as served.</source>
        <translation>海上航程的 {} % 存在镜像解，{} % 存在镜像解但仍计为达标。</translation>
    </message>
    <message>
        <source>{} % of the length at sea meets every criterion, and {:g} % must.</source>
        <translation>{}% 的海上航程满足全部指标，要求为 {:g}%。</translation>
    </message>
    <message>
        <source>{} % of the sea has one, and {} % has one and yet counts as served.</source>
        <translation>{} % 的海域存在镜像解，{} % 的海域存在镜像解但仍计为达标。</translation>
    </message>
    <message>
        <source>{} % of the sea meets every criterion, and {:g} % must.</source>
        <translation>{}% 的海域满足全部指标，要求为 {:g}%。</translation>
    </message>
    <message>
        <source>{} '{}': {:,} records used, {}.</source>
        <translation>{}“{}”：使用了 {:,} 条记录，{}。</translation>
    </message>
    <message>
        <source>{} (a corridor {:g} km wide)</source>
        <translation>{}（宽 {:g} km 的走廊）</translation>
    </message>
    <message>
        <source>{} (default)</source>
        <translation>{}（默认）</translation>
    </message>
    <message>
        <source>{} (layer '{}')</source>
        <translation>{}（图层“{}”）</translation>
    </message>
    <message>
        <source>{} (scratch copy)</source>
        <translation>{}（临时副本）</translation>
    </message>
    <message>
        <source>{} (this plan)</source>
        <translation>{}（本方案）</translation>
    </message>
    <message>
        <source>{} ({} and {})</source>
        <translation>{}（{}，{}）</translation>
    </message>
    <message>
        <source>{} ({}) is {:g}, but must be {}.</source>
        <translation>{} ({}) 为 {:g}，但必须{}。</translation>
    </message>
    <message>
        <source>{} Name the columns with LATITUDE_COLUMN and LONGITUDE_COLUMN, or with POSITION_COLUMN if one holds both.</source>
        <translation>{}请用 LATITUDE_COLUMN 和 LONGITUDE_COLUMN 指定各列；若两者在同一列，请用 POSITION_COLUMN。</translation>
    </message>
    <message>
        <source>{} The stations are: {}.</source>
        <translation>{}现有岸台：{}。</translation>
    </message>
    <message>
        <source>{} alert limit, at a risk of {:g} in 3 h</source>
        <translation>告警限值 {}，3 小时内的风险为 {:g}</translation>
    </message>
    <message>
        <source>{} and {}</source>
        <translation>{}、{}</translation>
    </message>
    <message>
        <source>{} and {} are the same file, '{}'. Give each its own.</source>
        <translation>{} 和 {} 是同一个文件“{}”。请分别指定。</translation>
    </message>
    <message>
        <source>{} and {} are the same table, '{}'. Give each its own.</source>
        <translation>{} 和 {} 是同一张表“{}”。请分别指定。</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{} 及另外 {} 项</translation>
    </message>
    <message>
        <source>{} candidates along the coast, within {:,.0f} km of the area.</source>
        <translation>沿海岸有 {} 个候选台址，距该区域 {:,.0f} km 以内。</translation>
    </message>
    <message>
        <source>{} candidates cannot reach the area.</source>
        <translation>有 {} 个候选台址的信号到达不了该区域。</translation>
    </message>
    <message>
        <source>{} cannot be '{}'. See its help.</source>
        <translation>{} 不能为“{}”。请参阅其帮助。</translation>
    </message>
    <message>
        <source>{} cannot be 0.</source>
        <translation>{} 不能为 0。</translation>
    </message>
    <message>
        <source>{} cannot be opened: {} is there, but QGIS cannot read it as such a layer. Check that it is whole, and in UTF-8 if it is text.</source>
        <translation>无法打开 {}：{} 存在，但 QGIS 无法将其读取为此类图层。请检查文件是否完整；若是文本，请确认采用 UTF-8 编码。</translation>
    </message>
    <message>
        <source>{} cannot be opened: {}. Check the name or the path.</source>
        <translation>无法打开 {}：{}。请检查名称或路径。</translation>
    </message>
    <message>
        <source>{} cannot be written as {}, which stores an empty value as 0. End its name in one of {}.</source>
        <translation>{} 不能写成 {}，因为该格式会把空值存为 0。请改用以下扩展名之一：{}。</translation>
    </message>
    <message>
        <source>{} cannot be written as {}. End its name in one of {}.</source>
        <translation>{} 无法写成 {}。其名称请以下列之一结尾：{}。</translation>
    </message>
    <message>
        <source>{} cannot be written to '{}': {}. Check that the database can be reached, is writable and has room, and that the table is not in use; or choose another.</source>
        <translation>无法将 {} 写入“{}”：{}。请确认数据库可连接、可写入且有空间，并且该表未被占用；或另选位置。</translation>
    </message>
    <message>
        <source>{} cannot be written to '{}': {}. Check that the folder exists, is writable and has room, and that the file is not in use; or choose another.</source>
        <translation>无法将 {} 写入“{}”：{}。请确认文件夹存在、可写入且有空间，并且该文件未被占用；或另选位置。</translation>
    </message>
    <message>
        <source>{} cannot be written to {}. {} Choose another destination.</source>
        <translation>无法将 {} 写入 {}。{} 请另选输出位置。</translation>
    </message>
    <message>
        <source>{} cannot be {!r}. Its options are {}.</source>
        <translation>{} 不能为 {!r}。可选项为：{}。</translation>
    </message>
    <message>
        <source>{} from {}.</source>
        <translation>{} 取自 {}。</translation>
    </message>
    <message>
        <source>{} has a CRS in degrees ({}), but its coordinates reach {:g}, {:g}. {}</source>
        <translation>{} 的 CRS 以度为单位（{}），但其坐标达到 {:g}, {:g}。{}</translation>
    </message>
    <message>
        <source>{} has a coordinate that is not a finite number. Correct its feature.</source>
        <translation>{} 中有一个坐标不是有限数值。请更正该要素。</translation>
    </message>
    <message>
        <source>{} has a point off the Earth, at {:g}, {:g}. Check it and the CRS.</source>
        <translation>{} 有一个点不在地球范围内，坐标为 {:g}, {:g}。请检查该点和 CRS。</translation>
    </message>
    <message>
        <source>{} has a projected CRS ({}), but its coordinates look like degrees. Assign the CRS that they are really in, probably EPSG:4326.</source>
        <translation>{} 使用投影 CRS（{}），但其坐标看起来是度。请指定其实际所属的 CRS，很可能是 EPSG:4326。</translation>
    </message>
    <message>
        <source>{} has an open line that ends at latitude {:.4f}, longitude {:.4f}.</source>
        <translation>{} 有一条未闭合的线，止于纬度 {:.4f}、经度 {:.4f}。</translation>
    </message>
    <message>
        <source>{} has more than {:,} points, the limit. Filter it or select fewer.</source>
        <translation>{} 的点数超过上限 {:,}。请过滤或少选一些。</translation>
    </message>
    <message>
        <source>{} has no CRS that places it on the Earth. Set one under Layer Properties &gt; Source, or with 'Assign projection'.</source>
        <translation>{} 没有可确定其地理位置的 CRS。请在“图层属性 &gt; 源”中设置，或使用“指定投影”。</translation>
    </message>
    <message>
        <source>{} has no column '{}' to take {} from. Its columns are: {}.</source>
        <translation>{} 没有“{}”列，无法读取 {}。现有的列：{}。</translation>
    </message>
    <message>
        <source>{} has no field called {}. Set GROUND_FIELD to the field that holds the conductivity in mS/m. The layer's fields are: {}.</source>
        <translation>{} 没有名为 {} 的字段。请将 GROUND_FIELD 设为存放电导率（mS/m）的字段。该图层的字段有：{}。</translation>
    </message>
    <message>
        <source>{} has no field strength, so it is read as range_km: the station is not used beyond it. To derive the station's power from it instead, add the field strength to the heading, as in 'Nominal range (km) at 50 µV/m'.</source>
        <translation>{} 没有对应的场强，因此按 range_km 读取：超出该距离即不使用该台站。若要据此推算台站功率，请在列名中注明场强，如“Nominal range (km) at 50 µV/m”。</translation>
    </message>
    <message>
        <source>{} has no land in the extent, so all of it counts as sea.</source>
        <translation>{}在计算范围内没有陆地，因此整个范围都算作海域。</translation>
    </message>
    <message>
        <source>{} has no polygon with a number above 0 in its field '{}'. Give the conductivity in mS/m, and check GROUND_FIELD and the layer's selection and filter.</source>
        <translation>{} 中没有任何多边形的字段“{}”是大于 0 的数。请以 mS/m 给出电导率，并检查 GROUND_FIELD 以及图层的选择和过滤器。</translation>
    </message>
    <message>
        <source>{} has no polygons. Check its selection and its filter.</source>
        <translation>{} 没有多边形。请检查其选择和过滤器。</translation>
    </message>
    <message>
        <source>{} has no such limit</source>
        <translation>{} 未规定此限值</translation>
    </message>
    <message>
        <source>{} has no times, so its fixes cannot be matched. Give it a column called time, or leave REFERENCE empty.</source>
        <translation>{} 没有时间，其定位点无法匹配。请为它添加名为 time 的列，或将 REFERENCE 留空。</translation>
    </message>
    <message>
        <source>{} has open lines, and it is not clear which side of them is land. Close each line round its land, beyond the area, and run again. 'Polygonize' alone would lose the open ones.</source>
        <translation>{} 有未闭合的线，且无法判断哪一侧是陆地。请在区域之外使每条线绕其陆地闭合，然后重新运行。仅用“多边形化”会丢失未闭合的线。</translation>
    </message>
    <message>
        <source>{} has the fields {}, and the first is used. Set GROUND_FIELD to choose.</source>
        <translation>{} 有字段 {}，将使用第一个。可设置 GROUND_FIELD 来选择。</translation>
    </message>
    <message>
        <source>{} has {} features with their own limits, and a dossier takes at most {}. Join those that have the same limits with 'Dissolve'.</source>
        <translation>{} 有 {} 个要素带有各自的限值，而论证报告最多接受 {} 个。请用“融合”合并限值相同的要素。</translation>
    </message>
    <message>
        <source>{} holds lines or points, and polygons are needed to tell inside from outside. Close every line into a ring, as an open one would be lost, and run 'Polygonize'.</source>
        <translation>{} 含有线或点，而区分内外需要多边形。请将每条线闭合成环（未闭合的线会丢失），然后运行“多边形化”。</translation>
    </message>
    <message>
        <source>{} holds lines together with polygons or points. Give only the polygons, or give only the lines with their width as CORRIDOR_KM.</source>
        <translation>{} 同时含有线与面或点。请只提供面，或只提供线并用 CORRIDOR_KM 给出其宽度。</translation>
    </message>
    <message>
        <source>{} holds lines, which have no area. For a fairway, give its full width as CORRIDOR_KM. For the sea inside a closed line, make it a polygon, as 'Polygonize' does.</source>
        <translation>{} 含有线，而线没有面积。若是航道，请用 CORRIDOR_KM 给出全宽。若要闭合线以内的海域，请将其转为面，例如使用“多边形化”。</translation>
    </message>
    <message>
        <source>{} holds {} vessels, and only one track can be compared with another. Keep the reports of one, or leave REFERENCE empty.</source>
        <translation>{} 含有 {} 艘船，而航迹只能一对一比较。请只保留一艘船的报告，或将 REFERENCE 留空。</translation>
    </message>
    <message>
        <source>{} in INPUT holds differences. Add a column 'master' that says from which station.</source>
        <translation>INPUT 中的 {} 是差值。请添加 'master' 列，指明相对于哪个岸台。</translation>
    </message>
    <message>
        <source>{} in {}</source>
        <translation>{}（{} 内）</translation>
    </message>
    <message>
        <source>{} is '{}', but INPUT has no such column. It has {}.</source>
        <translation>{} 为“{}”，但 INPUT 没有此列。现有的列：{}。</translation>
    </message>
    <message>
        <source>{} is '{}', but {}</source>
        <translation>{} 为“{}”，但{}</translation>
    </message>
    <message>
        <source>{} is a height above the ground. The list has none above the sea, so it is used as height_m too, which is too low for a site on high ground.</source>
        <translation>{} 是离地高度。列表中没有海拔高度，因此它也被用作 height_m，这对高地上的台址而言偏低。</translation>
    </message>
    <message>
        <source>{} is a nominal range. It gives the power of a station that has no power_kw, and does not limit the station's range.</source>
        <translation>{} 是标称作用距离。它用于推算没有 power_kw 的台站的功率，不限制台站的作用距离。</translation>
    </message>
    <message>
        <source>{} is a table of waypoints, so its limits are not read from its columns.</source>
        <translation>{} 是航路点表，因此不从其列中读取限值。</translation>
    </message>
    <message>
        <source>{} is a table with no geometry. Choose a layer of polygons. If the table lists the waypoints of a fairway, give the full width as CORRIDOR_KM.</source>
        <translation>{} 是没有几何的表。请选择面图层。如果该表列出的是航道的航路点，请用 CORRIDOR_KM 给出全宽。</translation>
    </message>
    <message>
        <source>{} is a table with no geometry. Choose a layer that is drawn on the map.</source>
        <translation>{} 是没有几何图形的表。请选择能在地图上显示的图层。</translation>
    </message>
    <message>
        <source>{} is a table with no geometry. Give its file instead, export the route as RTZ or GPX, or run 'Import a station list' and then 'Points to path'.</source>
        <translation>{} 是没有几何图形的表格。请改为给出其文件，或将航线导出为 RTZ 或 GPX，或先运行“导入岸台列表”再运行“点转线”。</translation>
    </message>
    <message>
        <source>{} is empty. Give at least one polygon that has an area.</source>
        <translation>{} 为空。请至少提供一个有面积的多边形。</translation>
    </message>
    <message>
        <source>{} is empty: it has no line with any length. Draw one, or check the layer's selection and filter.</source>
        <translation>{} 为空：没有长度大于零的线。请绘制一条，或检查图层的选择和过滤器。</translation>
    </message>
    <message>
        <source>{} is ignored, as the chosen SYSTEM, PROPAGATION, RANGING and CORRECTIONS do not use it.</source>
        <translation>已忽略 {}，因为所选的 SYSTEM、PROPAGATION、RANGING 和 CORRECTIONS 都不使用它。</translation>
    </message>
    <message>
        <source>{} is ignored, as there is no LOG.</source>
        <translation>已忽略 {}，因为没有 LOG。</translation>
    </message>
    <message>
        <source>{} is not known. Write it as in EPSG:32651, or leave it empty.</source>
        <translation>无法识别 {}。请写成 EPSG:32651 的形式，或留空。</translation>
    </message>
    <message>
        <source>{} is not used, and is kept as text: {}.</source>
        <translation>{} 未使用，保留为文本：{}。</translation>
    </message>
    <message>
        <source>{} is one layer of '{}'. Left out: {}. To choose, add the layer to the project, or write '{}|layername=NAME'.</source>
        <translation>{} 是“{}”中的一个图层。已略去：{}。如需选择，请将图层添加到工程中，或写成“{}|layername=NAME”。</translation>
    </message>
    <message>
        <source>{} is read as nautical miles.</source>
        <translation>{} 按海里读取。</translation>
    </message>
    <message>
        <source>{} is required. Choose a layer for it.</source>
        <translation>必须给出 {}。请为它选择一个图层。</translation>
    </message>
    <message>
        <source>{} is saved without a style file, because '{}' is the style of {}. Give the output another name to save its style.</source>
        <translation>{} 已保存，但不带样式文件，因为“{}”是 {} 的样式。若要保存样式，请为该输出另取一个名称。</translation>
    </message>
    <message>
        <source>{} is taken for the datum of the positions. If it is not, delete it.</source>
        <translation>{} 被视为各位置的大地基准。若不是，请删除它。</translation>
    </message>
    <message>
        <source>{} is taken for the field strength at the range in the column before it. If it is not, move or delete the column.</source>
        <translation>{} 被视为前一列作用距离处的场强。若不是，请移动或删除该列。</translation>
    </message>
    <message>
        <source>{} is taken from {}</source>
        <translation>{} 已取自 {}</translation>
    </message>
    <message>
        <source>{} is used as the radiated power, which an antenna's losses make lower.</source>
        <translation>{} 被用作辐射功率，而天线损耗会使实际辐射功率更低。</translation>
    </message>
    <message>
        <source>{} is written as GeoTIFF, so its name must end in .tif, not {}.</source>
        <translation>{} 以 GeoTIFF 格式写出，因此其名称必须以 .tif 结尾，不能是 {}。</translation>
    </message>
    <message>
        <source>{} is written as the table '{}' of '{}', whose other tables are kept: {}.</source>
        <translation>{0} 写为“{2}”中的表“{1}”，其中的其他表保留不变：{3}。</translation>
    </message>
    <message>
        <source>{} is written.</source>
        <translation>已写入 {}。</translation>
    </message>
    <message>
        <source>{} is {:.10g} %, which almost any plan meets. It is in percent: enter {:.10g}.</source>
        <translation>{} 为 {:.10g} %，几乎任何方案都能满足。该值以百分数表示：请输入 {:.10g}。</translation>
    </message>
    <message>
        <source>{} is {:.10g}, but {}</source>
        <translation>{} 为 {:.10g}，但{}</translation>
    </message>
    <message>
        <source>{} is {:g} h, but {} is only {:g} h, so a station would be off the air for most of the time. Check that the two are not swapped, and that both are in hours.</source>
        <translation>{} 为 {:g} h，而 {} 仅为 {:g} h，岸台大部分时间都将停播。请检查两者是否填反，以及单位是否均为小时。</translation>
    </message>
    <message>
        <source>{} is {:g}, but must be a whole number.</source>
        <translation>{} 为 {:g}，但必须是整数。</translation>
    </message>
    <message>
        <source>{} is {:g}, but must be from {:g} to {:g}.</source>
        <translation>{} 为 {:g}，但必须在 {:g} 到 {:g} 之间。</translation>
    </message>
    <message>
        <source>{} is {:g}, but must be {:g} or more.</source>
        <translation>{} 为 {:g}，但必须不小于 {:g}。</translation>
    </message>
    <message>
        <source>{} is {}. It is used as it stands, with no change of reference antenna.</source>
        <translation>{} 是 {}。按原值使用，不作基准天线换算。</translation>
    </message>
    <message>
        <source>{} keeps MIN_SPACING_KM of {:g}. The nearest has {:.4g} km between its closest stations. Lower the spacing or COUNT, or give more candidates.</source>
        <translation>{}能满足 MIN_SPACING_KM 为 {:g} 的要求。最接近要求的布局中，岸台的最小间距为 {:.4g} km。请减小间距或 COUNT，或提供更多候选台址。</translation>
    </message>
    <message>
        <source>{} keeps within MAX_NEAR_FAR_PERCENT of {:g}. The nearest has {:.3g} % of the sea in near-far zones. Raise that limit or NEAR_FAR_DB, or give candidates further inland.</source>
        <translation>{}能满足 MAX_NEAR_FAR_PERCENT 为 {:g} 的要求。最接近要求的布局有 {:.3g}% 的海域处于远近效应区。请提高该限值或 NEAR_FAR_DB，或提供更靠内陆的候选台址。</translation>
    </message>
    <message>
        <source>{} km of the {} km at sea does not meet {} ({}).</source>
        <translation>海上 {1} km 中有 {0} km 不满足“{2}”（{3}）。</translation>
    </message>
    <message>
        <source>{} km of the {} km at sea is not served to {:g} m.</source>
        <translation>海上 {1} km 中有 {0} km 未达到 {2:g} m。</translation>
    </message>
    <message>
        <source>{} more</source>
        <translation>另有 {} 个</translation>
    </message>
    <message>
        <source>{} more sites of {}, on the coast</source>
        <translation>在海岸增加 {} 个 {} 的台址</translation>
    </message>
    <message>
        <source>{} more sites of {}, on the coast close to the area</source>
        <translation>在靠近服务区的海岸增加 {} 个 {} 的台址</translation>
    </message>
    <message>
        <source>{} must be True or False, not {!r}.</source>
        <translation>{} 必须是 True 或 False，而不是 {!r}。</translation>
    </message>
    <message>
        <source>{} must be a list of Station objects.</source>
        <translation>{} 必须是 Station 对象的列表。</translation>
    </message>
    <message>
        <source>{} must be a list of pairs: a shapely polygon, and its conductivity in mS/m.</source>
        <translation>{} 必须是成对值的列表：一个 shapely 多边形及其电导率（mS/m）。</translation>
    </message>
    <message>
        <source>{} must be a list of up to {:,} shorefix.Station objects.</source>
        <translation>{} 必须是最多包含 {:,} 个 shorefix.Station 对象的列表。</translation>
    </message>
    <message>
        <source>{} must be a number, not {!r}.</source>
        <translation>{} 必须是数值，而不是 {!r}。</translation>
    </message>
    <message>
        <source>{} must be a shapely Polygon or MultiPolygon, or a list of them, but it holds a value of type {}. Make one with shapely.geometry.box, Polygon or shape, or give a line or a point an area with its buffer method.</source>
        <translation>{} 必须是 shapely 的 Polygon 或 MultiPolygon，或由它们组成的列表，但其中含有 {} 类型的值。请用 shapely.geometry.box、Polygon 或 shape 创建，或用 buffer 方法把线或点变为面。</translation>
    </message>
    <message>
        <source>{} must be a shorefix.Raster, not {!r}.</source>
        <translation>{} 必须是 shorefix.Raster，而不是 {!r}。</translation>
    </message>
    <message>
        <source>{} must be in WGS 84 degrees, but its coordinates reach {:g}, {:g}. Give the longitude first and the latitude second, and transform projected coordinates to EPSG:4326.</source>
        <translation>{} 必须以 WGS 84 经纬度表示，但其坐标达到 {:g}, {:g}。请先写经度、后写纬度，并把投影坐标转换为 EPSG:4326。</translation>
    </message>
    <message>
        <source>{} must be in WGS 84 degrees, with the longitude first and no NaN.</source>
        <translation>{} 必须是 WGS 84 经纬度，经度在前，且不含 NaN。</translation>
    </message>
    <message>
        <source>{} must be numbers, or arrays of one shape.</source>
        <translation>{} 必须是数值，或形状相同的数组。</translation>
    </message>
    <message>
        <source>{} must hold lines, and '{}' is not one. Join waypoints with 'Points to path'.</source>
        <translation>{} 必须是线图层，而“{}”不是线。请用“点转线”连接航路点。</translation>
    </message>
    <message>
        <source>{} must hold points, and feature {} is not one. Use 'Centroids' first.</source>
        <translation>{} 必须是点图层，而要素 {} 不是点。请先使用“质心”。</translation>
    </message>
    <message>
        <source>{} must hold polygons: give NEAR_FAR_ZONES.</source>
        <translation>{} 必须是面图层：请提供 NEAR_FAR_ZONES。</translation>
    </message>
    <message>
        <source>{} names a datum, or seems to, but is not used. If the positions are on that datum, rename the column to 'Datum', or set CRS.</source>
        <translation>{} 注明了（或似乎注明了）大地基准，但未被使用。若各位置基于该基准，请将该列改名为“Datum”，或设置 CRS。</translation>
    </message>
    <message>
        <source>{} names a table, '{}', and only a GeoPackage or a SQLite file can have one replaced. Give the name of a file alone, or end it in .gpkg.</source>
        <translation>{} 指定了表“{}”，而只有 GeoPackage 或 SQLite 文件才能替换其中的表。请只给出文件名，或以 .gpkg 结尾。</translation>
    </message>
    <message>
        <source>{} names no unit, so it is read as {}. If that is wrong, add the unit.</source>
        <translation>{} 未注明单位，因此按 {} 读取。若不对，请补上单位。</translation>
    </message>
    <message>
        <source>{} needs a 2-D array of numbers, and a GDAL geotransform of six numbers.</source>
        <translation>{} 需要一个 2 维数值数组，以及由六个数组成的 GDAL 地理变换。</translation>
    </message>
    <message>
        <source>{} needs a survey. Choose a file for LOG, or leave this output empty.</source>
        <translation>{} 需要实测数据。请为 LOG 选择文件，或将此输出留空。</translation>
    </message>
    <message>
        <source>{} needs the delay over land, which only the ground wave gives. Set PROPAGATION to the ground wave or choose an LF or MF SYSTEM, or leave this output empty.</source>
        <translation>{} 需要陆地附加时延，而只有地波模型能给出。请将 PROPAGATION 设为地波或选择低频、中频的 SYSTEM，或将此输出留空。</translation>
    </message>
    <message>
        <source>{} of the year</source>
        <translation>全年的 {}</translation>
    </message>
    <message>
        <source>{} of {:g} was not reached: the layout of {} new sites {}.</source>
        <translation>未达到 {}（{:g}）：含 {} 个新台址的布局{}。</translation>
    </message>
    <message>
        <source>{} of {} stations are in range.</source>
        <translation>{1} 个岸台中有 {0} 个在作用距离内。</translation>
    </message>
    <message>
        <source>{} or more</source>
        <translation>{} 个及以上</translation>
    </message>
    <message>
        <source>{} points</source>
        <translation>{} 点</translation>
    </message>
    <message>
        <source>{} records</source>
        <translation>{} 记录</translation>
    </message>
    <message>
        <source>{} records '{}'</source>
        <translation>{} 记录“{}”</translation>
    </message>
    <message>
        <source>{} seems to be cut off inside the area, along a straight or stepped edge. Beyond that edge land and sea are not known: use a wider coastline, or a smaller AREA.</source>
        <translation>{} 似乎在区域内被一条直线或阶梯状的边截断，该边之外的海陆分布未知：请使用范围更大的海岸线，或更小的 AREA。</translation>
    </message>
    <message>
        <source>{} seems to lack the mainland, which then counts as sea. If it was made from lines, give the lines themselves as COASTLINE, as 'Polygonize' drops open ones.</source>
        <translation>{} 似乎缺少大陆，大陆因此会被算作海域。如果它由线转换而来，请直接将线指定为 COASTLINE，因为“多边形化”会丢弃未闭合的线。</translation>
    </message>
    <message>
        <source>{} stations were imported.</source>
        <translation>已导入 {} 个岸台。</translation>
    </message>
    <message>
        <source>{} stations, spread over {:.0f}° of the horizon.</source>
        <translation>{} 个岸台，方位张角 {:.0f}°。</translation>
    </message>
    <message>
        <source>{} times the power at every station</source>
        <translation>各岸台功率增至 {} 倍</translation>
    </message>
    <message>
        <source>{} to {} UTC</source>
        <translation>{} 至 {} UTC</translation>
    </message>
    <message>
        <source>{} with changed limits</source>
        <translation>{}（限值已修改）</translation>
    </message>
    <message>
        <source>{} would replace {}. Give it a name of its own.</source>
        <translation>{} 会替换掉 {}。请为它另取一个名称。</translation>
    </message>
    <message>
        <source>{} would write over '{}', which {} depends on. Give the output another name.</source>
        <translation>{} 会覆盖“{}”，而 {} 依赖该文件。请为该输出另取一个名称。</translation>
    </message>
    <message>
        <source>{}, as sea</source>
        <translation>{}，表示海域</translation>
    </message>
    <message>
        <source>{}, feature {}: {} is '{}', but {}.</source>
        <translation>{}，要素 {}：{} 为“{}”，但{}。</translation>
    </message>
    <message>
        <source>{}, from the nominal range</source>
        <translation>{}，由标称作用距离得出</translation>
    </message>
    <message>
        <source>{}, in use</source>
        <translation>{}，当前所用</translation>
    </message>
    <message>
        <source>{}, sheet '{}'</source>
        <translation>{}，工作表“{}”</translation>
    </message>
    <message>
        <source>{}.</source>
        <translation>{}。</translation>
    </message>
    <message>
        <source>{}: feature {} has an edge that spans more than 180°, and is taken to cross the date line. If it goes the long way round, add vertices along it.</source>
        <translation>{}：要素 {} 有一条边跨度超过 180°，按跨越 180° 经线处理。若它是从另一侧绕行的，请沿该边添加顶点。</translation>
    </message>
    <message>
        <source>{}: features of another geometry are left out: {}.</source>
        <translation>{}：已略去其他几何类型的要素：{}。</translation>
    </message>
    <message>
        <source>{}: features with no length are left out: {}.</source>
        <translation>{}：已略去长度为零的要素：{}。</translation>
    </message>
    <message>
        <source>{}: features with no position are left out: {}.</source>
        <translation>{}：已略去没有位置的要素：{}。</translation>
    </message>
    <message>
        <source>{}: gaps of up to {:,.0f} m between its lines were closed.</source>
        <translation>{}：已闭合各线之间的缺口，最大 {:,.0f} m。</translation>
    </message>
    <message>
        <source>{}: invalid geometry was repaired for this run, in features {}. 'Fix geometries' mends it for good.</source>
        <translation>{}：已为本次运行修复要素 {} 的无效几何图形。用“修正几何图形”可永久修复。</translation>
    </message>
    <message>
        <source>{}: invalid geometry was repaired for this run, in geometries {}. shapely's make_valid repairs it for good.</source>
        <translation>{}：已为本次运行修复第 {} 个几何图形中的无效几何。用 shapely 的 make_valid 可永久修复。</translation>
    </message>
    <message>
        <source>{}: range, 1σ (m)</source>
        <translation>{}：测距，1σ (m)</translation>
    </message>
    <message>
        <source>{}: segments of only one point are joined to the segments beside them, in {}.</source>
        <translation>{}：只有一个点的航迹段已与相邻的段连接，涉及 {}。</translation>
    </message>
    <message>
        <source>{}: served (%)</source>
        <translation>{}：达标率 (%)</translation>
    </message>
    <message>
        <source>{}: the CRS {!r} is not known. Write it as in 'EPSG:32651'.</source>
        <translation>{}：无法识别 CRS {!r}。请写成 'EPSG:32651' 的形式。</translation>
    </message>
    <message>
        <source>{}: the error exceeds it with no warning at a risk of at most {:g} in 3 hours.</source>
        <translation>{}：误差超过该值且无告警的风险在 3 小时内至多为 {:g}。</translation>
    </message>
    <message>
        <source>{}: the unit in the name '{}' is not understood, so it is read as {}.</source>
        <translation>{}：无法识别列名“{}”中的单位，因此按 {} 读取。</translation>
    </message>
    <message>
        <source>{}: the values of '{}' are read in {}, as the column's name says.</source>
        <translation>{}：按列名所示，“{}”的数值以 {} 为单位读取。</translation>
    </message>
    <message>
        <source>{}: these columns are not read: {}. A feature's own limits come from the columns 'requirement' and 'accuracy_m'.</source>
        <translation>{}：以下列未被读取：{}。要素自己的限值取自“requirement”和“accuracy_m”列。</translation>
    </message>
    <message>
        <source>{}: these columns may hold a power, range, height or frequency, but are not used: {}. To use one, pick it among the advanced parameters, or give it one of these names and that name's unit: {}.</source>
        <translation>{}：以下各列可能是功率、作用距离、高度或频率，但未被使用：{}。若要使用某列，请在高级参数中选择它，或改用以下列名之一及该列名的单位：{}。</translation>
    </message>
    <message>
        <source>{}: these columns may name a datum, but the layer's CRS is used: {}. If the positions are on that datum, assign its CRS to the layer.</source>
        <translation>{}：以下各列可能注明了大地基准，但实际使用的是图层的 CRS：{}。若各位置基于该基准，请为图层指定相应的 CRS。</translation>
    </message>
    <message>
        <source>{}: these features are points, which have no area, and are left out: {}.</source>
        <translation>{}：以下要素是点，没有面积，已略去：{}。</translation>
    </message>
    <message>
        <source>{}: these features have no geometry, so their limits are not judged: {}.</source>
        <translation>{}：以下要素没有几何图形，其限值未予评估：{}。</translation>
    </message>
    <message>
        <source>{}: these features have their own requirement or accuracy, which is not applied here: {}. The whole area has one set of limits. Write a dossier to judge each by its own.</source>
        <translation>{}：以下要素带有各自的要求或精度，但此处不予采用：{}。整个区域使用同一组限值。若要按各自的限值评估，请编写论证报告。</translation>
    </message>
    <message>
        <source>{}: {:,} readings are at the receiver's floor, {:.1f} {} or less, and are left out of the fit with those taken where the signal is near it; {:,} remain. RECEIVER_FLOOR sets another floor.</source>
        <translation>{}：有 {:,} 个读数处于接收机电平下限（不高于 {:.1f} {}），它们与信号接近该下限处的读数均不参与拟合；剩余 {:,} 个。可用 RECEIVER_FLOOR 另设下限。</translation>
    </message>
    <message>
        <source>{}: {:.4g} at {:.1f}°</source>
        <translation>{0}：{2:.1f}° 时为 {1:.4g}</translation>
    </message>
    <message>
        <source>{}: {}</source>
        <translation>{}：{}</translation>
    </message>
    <message>
        <source>{}: {} points in {}. Columns used: {}.</source>
        <translation>{}：{} 个点，坐标系为 {}。所用的列：{}。</translation>
    </message>
    <message>
        <source>{}; column {} for {} of the stations</source>
        <translation>{0}；其中 {2} 个岸台取自 {1} 列</translation>
    </message>
    <message>
        <source>{}; not used by this model</source>
        <translation>{}；此模型不使用</translation>
    </message>
    <message>
        <source>{}; see the last appendix.</source>
        <translation>{} 条，见最后一个附录。</translation>
    </message>
    <message>
        <source>{}; {} km² of sea</source>
        <translation>{}；海域 {} km²</translation>
    </message>
    <message>
        <source>{}; {} stations</source>
        <translation>{}；{} 个岸台</translation>
    </message>
    <message>
        <source>σ (m)</source>
        <translation>σ (m)</translation>
    </message>
    <message>
        <source>σ in metres; 100000 where the station is not heard.</source>
        <translation>σ，单位为米；岸台不可接收之处为 100000。</translation>
    </message>
    <message>
        <source>“{}” cannot be '{}': {}.</source>
        <translation>“{}”不能为“{}”：{}。</translation>
    </message>
</context>
</TS>
