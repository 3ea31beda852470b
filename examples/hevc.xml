<?xml version="1.0" encoding="utf-8"?>
<HEVCTrace version="1">
	<Sequence>
		<Width>416</Width>
		<Height>240</Height>
		<BitDepth>8</BitDepth>
		<FrameRateNum>30</FrameRateNum>
		<FrameRateDen>1</FrameRateDen>
		<Transfer>2</Transfer>
	</Sequence>
	<Slice poc="0" QP="38">
		<SliceType>SLICE_TYPE_I</SliceType>
		<Bytes>3848</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
			<TU X="0" Y="0" Size="32" NonZero="7" Energy="3564800.0"><Coeffs>3,80;65,-80;96,80;33,-80;1,480;32,480;0,7520</Coeffs></TU>
		</CU>
		<CU X="32" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
			<TU X="32" Y="0" Size="32" NonZero="4" Energy="9200.0"><Coeffs>64,-240;1,80;32,160;0,-240</Coeffs></TU>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="0" Y="32" Size="16" NonZero="3" Energy="7776.0"><Coeffs>64,-288;1,-288;16,576</Coeffs></TU>
		</CU>
		<CU X="16" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="16" Y="32" Size="16" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="0" Y="48" Size="16" NonZero="12" Energy="44064.0"><Coeffs>192,-288;128,-288;97,-288;96,-576;80,864;64,-288;50,288;34,-288;17,-288;32,864;1,288;16,-576</Coeffs></TU>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="16" Y="48" Size="16" NonZero="16" Energy="34992.0"><Coeffs>241,288;225,-288;240,288;194,288;162,-288;161,288;144,-288;98,288;113,-288;80,-288;49,288;33,288;17,-288;1,288;16,864;0,-576</Coeffs></TU>
		</CU>
		<CU X="32" Y="32" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="32" Y="32" Size="32" NonZero="26" Energy="53136.0"><Coeffs>930,-144;738,-144;706,144;640,-144;610,144;577,144;512,-144;480,144;386,-144;417,144;384,144;353,-144;352,144;257,-144;288,144;225,-288;131,144;161,144;192,-144;160,-288;34,144;96,-144;33,-288;64,144;1,288;0,-288</Coeffs></TU>
		</CU>
		<CU X="64" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
			<TU X="64" Y="0" Size="32" NonZero="6" Energy="20400.0"><Coeffs>35,80;3,80;33,-160;64,160;32,320;0,-400</Coeffs></TU>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
			<TU X="96" Y="0" Size="32" NonZero="7" Energy="15600.0"><Coeffs>34,-80;65,-80;2,80;33,-80;1,240;32,80;0,-400</Coeffs></TU>
		</CU>
		<CU X="64" Y="32" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="64" Y="32" Size="32" NonZero="22" Energy="33792.0"><Coeffs>579,128;387,-128;418,128;449,-128;385,128;416,-128;322,-128;352,-128;320,128;257,-128;256,256;194,128;225,-384;192,-128;129,128;128,-128;65,128;96,-128;33,-128;64,128;1,128;32,128</Coeffs></TU>
		</CU>
		<CU X="96" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="96" Y="32" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="104" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="104" Y="32" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="96" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="96" Y="40" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="104" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="104" Y="40" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="112" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="112" Y="32" Size="16" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="96" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="96" Y="48" Size="16" NonZero="6" Energy="6144.0"><Coeffs>160,-256;96,256;64,-256;48,256;1,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="112" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="112" Y="48" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="120" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="120" Y="48" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="112" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="112" Y="56" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="120" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="120" Y="56" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
			<TU X="128" Y="0" Size="32" NonZero="3" Energy="4400.0"><Coeffs>2,-80;1,80;0,-240</Coeffs></TU>
		</CU>
		<CU X="160" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>29</QP>
			<TU X="160" Y="0" Size="32" NonZero="5" Energy="2592.0"><Coeffs>3,72;65,72;96,72;1,-144;32,72</Coeffs></TU>
		</CU>
		<CU X="128" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="128" Y="32" Size="16" NonZero="2" Energy="1624.5"><Coeffs>16,-228;0,-228</Coeffs></TU>
		</CU>
		<CU X="144" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="144" Y="32" Size="16" NonZero="3" Energy="2436.8"><Coeffs>96,-228;48,-228;32,228</Coeffs></TU>
		</CU>
		<CU X="128" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="128" Y="48" Size="16" NonZero="1" Energy="812.2"><Coeffs>0,-228</Coeffs></TU>
		</CU>
		<CU X="144" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="144" Y="48" Size="16" NonZero="7" Energy="8122.5"><Coeffs>112,-228;80,228;64,-228;48,228;2,228;16,456;0,-228</Coeffs></TU>
		</CU>
		<CU X="160" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="160" Y="32" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="168" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="168" Y="32" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="160" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="160" Y="40" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="168" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="168" Y="40" Size="8" NonZero="1" Energy="812.2"><Coeffs>8,-456</Coeffs></TU>
		</CU>
		<CU X="176" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="176" Y="32" Size="16" NonZero="1" Energy="812.2"><Coeffs>0,-228</Coeffs></TU>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="160" Y="48" Size="16" NonZero="2" Energy="1624.5"><Coeffs>16,-228;0,-228</Coeffs></TU>
		</CU>
		<CU X="176" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="176" Y="48" Size="16" NonZero="4" Energy="3249.0"><Coeffs>80,-228;17,-228;16,228;0,-228</Coeffs></TU>
		</CU>
		<CU X="192" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>29</QP>
			<TU X="192" Y="0" Size="32" NonZero="3" Energy="1944.0"><Coeffs>1,-72;32,144;0,-72</Coeffs></TU>
		</CU>
		<CU X="224" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
			<TU X="224" Y="0" Size="32" NonZero="6" Energy="3600.0"><Coeffs>34,80;96,-80;2,80;33,80;1,-160;32,-80</Coeffs></TU>
		</CU>
		<CU X="192" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="192" Y="32" Size="16" NonZero="1" Energy="650.2"><Coeffs>0,-204</Coeffs></TU>
		</CU>
		<CU X="208" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="208" Y="32" Size="16" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="192" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="192" Y="48" Size="16" NonZero="3" Energy="1950.8"><Coeffs>113,204;1,-204;0,204</Coeffs></TU>
		</CU>
		<CU X="208" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="208" Y="48" Size="16" NonZero="4" Energy="2601.0"><Coeffs>193,204;33,204;48,204;32,-204</Coeffs></TU>
		</CU>
		<CU X="224" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="224" Y="32" Size="16" NonZero="1" Energy="506.2"><Coeffs>1,-180</Coeffs></TU>
		</CU>
		<CU X="240" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="240" Y="32" Size="16" NonZero="2" Energy="1012.5"><Coeffs>16,-180;0,180</Coeffs></TU>
		</CU>
		<CU X="224" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="224" Y="48" Size="8" NonZero="1" Energy="506.2"><Coeffs>16,-360</Coeffs></TU>
		</CU>
		<CU X="232" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="232" Y="48" Size="8" NonZero="1" Energy="506.2"><Coeffs>40,360</Coeffs></TU>
		</CU>
		<CU X="224" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="224" Y="56" Size="8" NonZero="1" Energy="506.2"><Coeffs>0,-360</Coeffs></TU>
		</CU>
		<CU X="232" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="232" Y="56" Size="8" NonZero="1" Energy="506.2"><Coeffs>0,-360</Coeffs></TU>
		</CU>
		<CU X="240" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="240" Y="48" Size="16" NonZero="2" Energy="1012.5"><Coeffs>32,180;16,180</Coeffs></TU>
		</CU>
		<CU X="256" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="256" Y="0" Size="32" NonZero="6" Energy="58725.0"><Coeffs>3,-90;2,-90;33,180;1,-270;32,-90;0,900</Coeffs></TU>
		</CU>
		<CU X="288" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="288" Y="0" Size="32" NonZero="6" Energy="55687.5"><Coeffs>3,-90;34,-90;33,90;64,90;1,-450;0,810</Coeffs></TU>
		</CU>
		<CU X="256" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="256" Y="32" Size="16" NonZero="2" Energy="1012.5"><Coeffs>16,-180;0,180</Coeffs></TU>
		</CU>
		<CU X="272" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="272" Y="32" Size="16" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="256" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="256" Y="48" Size="16" NonZero="5" Energy="11643.8"><Coeffs>96,180;33,180;48,-180;32,-360;0,720</Coeffs></TU>
		</CU>
		<CU X="272" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="272" Y="48" Size="8" NonZero="1" Energy="506.2"><Coeffs>0,360</Coeffs></TU>
		</CU>
		<CU X="280" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="280" Y="48" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="272" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="272" Y="56" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="280" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
			<TU X="280" Y="56" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="288" Y="32" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="288" Y="32" Size="32" NonZero="11" Energy="26831.2"><Coeffs>128,-90;67,90;3,-90;65,90;96,90;2,-90;33,-90;64,-360;1,-90;32,180;0,450</Coeffs></TU>
		</CU>
		<CU X="320" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
			<TU X="320" Y="0" Size="32" NonZero="10" Energy="24400.0"><Coeffs>129,-80;35,80;66,80;3,-80;65,-80;96,-80;33,-80;64,-160;32,-80;0,560</Coeffs></TU>
		</CU>
		<CU X="352" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="352" Y="0" Size="32" NonZero="6" Energy="6075.0"><Coeffs>96,-90;2,90;33,90;1,-90;32,-180;0,180</Coeffs></TU>
		</CU>
		<CU X="320" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="320" Y="32" Size="16" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="336" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
			<TU X="336" Y="32" Size="16" NonZero="2" Energy="800.0"><Coeffs>17,160;0,160</Coeffs></TU>
		</CU>
		<CU X="320" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
			<TU X="320" Y="48" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="328" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
			<TU X="328" Y="48" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="320" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
			<TU X="320" Y="56" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="328" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
			<TU X="328" Y="56" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="336" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
			<TU X="336" Y="48" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="344" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
			<TU X="344" Y="48" Size="8" NonZero="1" Energy="400.0"><Coeffs>0,320</Coeffs></TU>
		</CU>
		<CU X="336" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
			<TU X="336" Y="56" Size="8" NonZero="2" Energy="800.0"><Coeffs>24,320;16,320</Coeffs></TU>
		</CU>
		<CU X="344" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
			<TU X="344" Y="56" Size="8" NonZero="2" Energy="800.0"><Coeffs>16,320;8,320</Coeffs></TU>
		</CU>
		<CU X="352" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="352" Y="32" Size="16" NonZero="2" Energy="1012.5"><Coeffs>16,-180;0,180</Coeffs></TU>
		</CU>
		<CU X="368" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="368" Y="32" Size="16" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="352" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="352" Y="48" Size="16" NonZero="2" Energy="2531.2"><Coeffs>16,360;0,180</Coeffs></TU>
		</CU>
		<CU X="368" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="368" Y="48" Size="16" NonZero="2" Energy="1012.5"><Coeffs>33,-180;0,180</Coeffs></TU>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="384" Y="0" Size="32" NonZero="7" Energy="24059.2"><Coeffs>130,102;66,-102;2,-102;33,-102;1,-102;32,408;0,408</Coeffs></TU>
		</CU>
		<CU X="384" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="384" Y="32" Size="16" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="400" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="400" Y="32" Size="16" NonZero="1" Energy="812.2"><Coeffs>0,-228</Coeffs></TU>
		</CU>
		<CU X="384" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="384" Y="48" Size="16" NonZero="4" Energy="3249.0"><Coeffs>48,228;32,-228;16,-228;0,228</Coeffs></TU>
		</CU>
		<CU X="400" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="400" Y="48" Size="16" NonZero="3" Energy="2436.8"><Coeffs>128,-228;96,-228;16,-228</Coeffs></TU>
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="0" Y="64" Size="32" NonZero="50" Energy="190400.0"><Coeffs>897,-160;865,160;833,-160;832,160;800,160;548,160;516,160;706,-160;452,160;579,160;610,-160;609,-160;546,-160;608,-160;514,160;545,-320;513,-160;483,-160;482,160;450,-160;481,320;386,160;417,160;416,-320;384,160;72,-160;164,160;291,-160;353,-160;352,160;258,-160;320,-160;288,160;4,-160;195,-160;226,-160;193,320;224,160;161,-320;192,160;160,-160;128,-320;34,-160;65,320;96,-320;2,160;33,-320;64,640;32,320;0,-800</Coeffs></TU>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="32" Y="64" Size="32" NonZero="53" Energy="133488.0"><Coeffs>929,144;802,-144;864,-144;769,-144;457,-144;739,-144;706,-144;674,144;672,-144;640,288;422,-144;453,144;611,-144;578,-144;609,144;577,-144;545,-288;576,144;544,144;482,144;450,-144;449,144;417,-144;448,-144;197,-144;228,144;323,144;353,144;290,-144;321,-144;289,288;320,-144;257,144;288,-144;7,-144;69,-144;226,-144;194,-144;162,144;130,-144;161,-144;192,-432;129,144;160,-432;128,288;99,-144;67,144;97,-288;65,-144;96,432;33,144;64,288;0,432</Coeffs></TU>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="0" Y="96" Size="32" NonZero="64" Energy="323584.0"><Coeffs>898,128;960,128;896,-128;584,-128;710,-128;736,128;704,128;297,-128;486,-128;421,-128;388,-128;547,128;578,128;609,-128;577,128;608,-128;576,-128;513,128;544,128;261,-128;483,-128;480,256;448,256;385,128;416,-256;384,-128;9,-128;167,-128;197,-128;165,-128;196,-128;133,128;132,128;354,128;353,128;352,-128;289,128;288,128;256,896;68,128;36,-256;194,-128;131,-128;193,384;224,640;130,128;161,-128;192,-256;129,-256;160,-128;128,128;67,-128;98,-128;97,128;3,-128;34,-128;65,256;96,-384;2,-256;33,-512;64,-256;1,-512;32,384;0,-1280</Coeffs></TU>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="32" Y="96" Size="32" NonZero="62" Energy="133120.0"><Coeffs>966,128;902,-128;932,-128;900,128;676,-128;768,128;519,-128;612,128;738,-128;674,128;705,-128;736,128;642,128;672,-256;640,-256;578,-128;609,128;515,-128;546,128;576,128;544,-128;512,-128;136,-128;356,128;483,128;451,128;418,128;449,-128;480,128;448,128;385,256;416,-256;384,-128;230,128;229,-128;196,-128;132,128;352,128;258,-128;289,-128;257,-128;288,128;256,384;68,-128;5,128;4,128;194,128;224,256;130,-128;192,-256;128,512;67,-128;98,256;35,-128;66,256;65,128;96,-256;2,-128;64,-512;1,256;32,128;0,128</Coeffs></TU>
		</CU>
		<CU X="64" Y="64" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="64" Y="64" Size="32" NonZero="60" Energy="217728.0"><Coeffs>963,-144;899,-144;961,144;897,144;771,-144;769,144;800,-144;739,144;675,144;736,144;642,144;673,-144;640,-288;485,-144;453,144;421,-144;579,144;610,-144;609,-144;515,-144;608,288;576,-144;544,144;292,144;451,-144;418,-144;480,144;417,144;448,-144;385,-288;416,144;384,288;323,-144;291,-144;322,-144;353,288;321,-144;352,-144;320,432;257,432;288,-432;256,-144;102,144;101,144;100,144;37,144;227,144;225,-288;131,144;162,-288;193,144;224,432;130,288;192,-432;160,144;97,-288;3,288;34,144;64,288;32,-864</Coeffs></TU>
		</CU>
		<CU X="96" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="96" Y="64" Size="16" NonZero="18" Energy="31104.0"><Coeffs>225,288;224,288;193,-288;208,288;178,288;177,-288;176,-288;144,-288;128,-288;113,288;112,288;96,288;80,-576;49,288;3,-288;48,288;16,288;0,576</Coeffs></TU>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="112" Y="64" Size="16" NonZero="8" Energy="14256.0"><Coeffs>129,-288;97,288;112,-288;64,-288;17,-288;32,-288;1,-288;16,576</Coeffs></TU>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="96" Y="80" Size="16" NonZero="15" Energy="27216.0"><Coeffs>225,288;177,-288;144,576;128,288;83,-288;97,288;112,-576;81,288;65,-288;80,-288;3,288;48,288;32,-288;16,-288;0,-288</Coeffs></TU>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="112" Y="80" Size="16" NonZero="19" Energy="36288.0"><Coeffs>242,-288;241,-288;240,-288;224,-288;193,576;178,288;177,-288;176,288;160,-576;144,288;96,288;65,288;80,-288;64,-288;50,-288;17,-288;32,-288;16,288;0,576</Coeffs></TU>
		</CU>
		<CU X="64" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="64" Y="96" Size="16" NonZero="12" Energy="12183.8"><Coeffs>240,228;178,-228;176,228;130,-228;128,228;65,-228;80,456;64,-228;3,228;33,228;32,-228;0,228</Coeffs></TU>
		</CU>
		<CU X="80" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="80" Y="96" Size="16" NonZero="11" Energy="13808.2"><Coeffs>129,228;98,228;65,228;34,228;49,-228;33,228;17,228;32,-456;1,-228;16,-228;0,456</Coeffs></TU>
		</CU>
		<CU X="64" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="64" Y="112" Size="16" NonZero="11" Energy="8934.8"><Coeffs>161,-228;144,228;128,-228;114,228;98,-228;112,-228;96,228;48,228;17,228;32,228;1,228</Coeffs></TU>
		</CU>
		<CU X="80" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="80" Y="112" Size="16" NonZero="6" Energy="4873.5"><Coeffs>131,-228;113,228;81,228;51,-228;16,228;0,-228</Coeffs></TU>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="96" Y="96" Size="32" NonZero="38" Energy="56320.0"><Coeffs>964,128;773,-128;962,-128;960,128;768,128;672,-128;610,-128;578,256;577,-128;608,128;544,128;482,-128;450,-128;481,128;449,-128;480,-128;386,128;417,-128;104,-128;41,128;196,128;354,-128;322,128;352,128;288,-128;256,256;6,128;193,-128;224,-128;130,128;161,-128;128,-128;98,-128;97,128;65,-128;96,256;64,384;1,-128</Coeffs></TU>
		</CU>
		<CU X="128" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="128" Y="64" Size="16" NonZero="9" Energy="12288.0"><Coeffs>208,256;114,-256;67,-256;82,256;112,256;2,256;17,256;16,-256;0,-512</Coeffs></TU>
		</CU>
		<CU X="144" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="144" Y="64" Size="16" NonZero="8" Energy="11264.0"><Coeffs>162,-256;129,-256;128,512;96,-256;51,256;33,-256;48,-256;16,256</Coeffs></TU>
		</CU>
		<CU X="128" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="128" Y="80" Size="16" NonZero="22" Energy="44032.0"><Coeffs>240,256;209,256;193,-256;147,256;131,256;176,-256;130,256;160,-256;128,256;5,-256;114,256;97,256;81,512;96,-256;65,-256;80,-256;33,256;48,-512;17,-256;32,-256;1,256;16,1024</Coeffs></TU>
		</CU>
		<CU X="144" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="144" Y="80" Size="16" NonZero="15" Energy="15360.0"><Coeffs>84,256;130,256;129,256;144,-256;114,256;81,256;80,-256;64,256;34,256;49,-256;33,-256;48,256;1,256;16,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="160" Y="64" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="160" Y="64" Size="32" NonZero="65" Energy="188442.0"><Coeffs>963,114;960,114;709,-114;833,-114;864,114;832,-114;769,114;550,114;736,-114;642,114;704,114;641,114;640,-114;421,114;579,114;609,114;577,-114;608,114;512,-114;295,-114;262,114;293,-114;451,114;482,114;449,-114;386,114;417,-114;448,-114;385,-114;165,-114;323,-114;322,114;352,-114;289,114;320,228;256,-114;101,114;69,-114;100,114;37,114;68,-114;36,114;227,-114;195,-114;226,228;163,114;194,-228;225,114;162,114;130,-114;129,114;160,-114;128,228;99,114;67,-114;35,114;97,-114;65,228;96,114;2,114;33,-456;64,228;1,684;32,114;0,-1140</Coeffs></TU>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="128" Y="96" Size="32" NonZero="45" Energy="110592.0"><Coeffs>832,128;613,128;581,128;705,-128;485,-128;421,128;577,-128;608,-128;544,256;512,256;325,-128;293,128;292,-128;483,128;482,-128;448,-128;385,-128;384,256;229,128;164,128;322,128;321,-256;258,-128;289,-128;320,256;257,256;288,128;37,128;194,128;131,-128;193,-128;192,-128;160,128;128,128;99,128;67,128;66,-128;97,-128;34,-128;65,256;96,256;33,-128;64,-512;32,640;0,128</Coeffs></TU>
		</CU>
		<CU X="160" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="160" Y="96" Size="8" NonZero="2" Energy="1624.5"><Coeffs>8,456;0,456</Coeffs></TU>
		</CU>
		<CU X="168" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="168" Y="96" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="172" Y="96" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="168" Y="100" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="172" Y="100" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="160" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="160" Y="104" Size="8" NonZero="4" Energy="5685.8"><Coeffs>25,456;16,-456;8,912;0,-456</Coeffs></TU>
		</CU>
		<CU X="168" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="168" Y="104" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="172" Y="104" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="168" Y="108" Size="4" NonZero="3" Energy="2436.8"><Coeffs>1,-912;4,912;0,-912</Coeffs></TU>
			<TU X="172" Y="108" Size="4" NonZero="4" Energy="3249.0"><Coeffs>5,912;8,-912;4,912;0,912</Coeffs></TU>
		</CU>
		<CU X="176" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="176" Y="96" Size="8" NonZero="1" Energy="812.2"><Coeffs>8,456</Coeffs></TU>
		</CU>
		<CU X="184" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="184" Y="96" Size="8" NonZero="1" Energy="812.2"><Coeffs>0,-456</Coeffs></TU>
		</CU>
		<CU X="176" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="176" Y="104" Size="8" NonZero="5" Energy="6498.0"><Coeffs>40,456;32,-456;24,456;16,-912;0,-456</Coeffs></TU>
		</CU>
		<CU X="184" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="184" Y="104" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="160" Y="112" Size="16" NonZero="17" Energy="18681.8"><Coeffs>225,228;224,228;176,-228;37,228;113,228;97,228;81,-228;65,-228;64,-228;19,228;49,-228;33,-228;48,-228;17,456;32,228;1,-228;0,456</Coeffs></TU>
		</CU>
		<CU X="176" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="176" Y="112" Size="16" NonZero="21" Energy="28428.8"><Coeffs>225,-228;240,-228;177,-228;4,228;113,228;97,-228;112,-228;66,-228;80,684;64,228;51,-228;19,228;49,-228;18,-228;33,456;48,-228;2,228;32,-228;1,-228;16,-456;0,-228</Coeffs></TU>
		</CU>
		<CU X="192" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="192" Y="64" Size="16" NonZero="14" Energy="13808.2"><Coeffs>243,-228;241,228;193,-228;192,228;177,-228;161,228;144,-228;128,228;96,228;65,228;17,-228;32,-228;1,456;0,-228</Coeffs></TU>
		</CU>
		<CU X="208" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="208" Y="64" Size="16" NonZero="14" Energy="11371.5"><Coeffs>176,-228;145,-228;129,-228;98,-228;67,-228;97,-228;112,-228;96,-228;65,228;48,228;17,228;1,-228;16,-228;0,-228</Coeffs></TU>
		</CU>
		<CU X="192" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="192" Y="80" Size="16" NonZero="23" Energy="30053.2"><Coeffs>226,-228;241,228;210,-228;225,228;224,-228;193,228;161,-228;130,-228;160,228;129,228;128,-228;113,-228;82,-228;112,228;64,228;34,-228;18,-228;33,228;48,228;17,-456;1,-456;16,684;0,228</Coeffs></TU>
		</CU>
		<CU X="208" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="208" Y="80" Size="8" NonZero="7" Energy="5685.8"><Coeffs>57,456;33,456;56,-456;10,456;25,456;17,456;24,456</Coeffs></TU>
		</CU>
		<CU X="216" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="216" Y="80" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="220" Y="80" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="216" Y="84" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,-912</Coeffs></TU>
			<TU X="220" Y="84" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="208" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="208" Y="88" Size="8" NonZero="1" Energy="812.2"><Coeffs>0,456</Coeffs></TU>
		</CU>
		<CU X="216" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="216" Y="88" Size="8" NonZero="10" Energy="8122.5"><Coeffs>41,456;33,456;56,-456;48,-456;40,-456;26,-456;17,-456;9,-456;16,456;0,-456</Coeffs></TU>
		</CU>
		<CU X="224" Y="64" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="224" Y="64" Size="32" NonZero="58" Energy="92596.5"><Coeffs>932,-114;836,-114;772,-114;899,114;742,-114;710,114;644,-114;803,114;834,-114;801,-114;613,114;739,114;707,-114;738,114;706,-114;705,114;642,114;641,-114;388,114;609,114;545,-114;576,228;544,-114;451,-114;482,114;419,-114;418,-114;480,-114;416,114;355,-114;258,-114;289,114;320,-114;288,114;256,114;6,114;68,-114;227,114;195,114;225,-114;162,114;224,-114;192,-228;160,114;128,-114;98,114;35,114;66,-114;97,-114;3,-114;65,-114;96,114;2,-228;33,-114;64,342;1,570;32,114;0,-456</Coeffs></TU>
		</CU>
		<CU X="192" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="192" Y="96" Size="16" NonZero="10" Energy="13312.0"><Coeffs>145,256;112,-256;81,256;96,512;80,-256;64,256;48,-256;17,-256;32,256;0,256</Coeffs></TU>
		</CU>
		<CU X="208" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="208" Y="96" Size="16" NonZero="9" Energy="12288.0"><Coeffs>144,-256;128,256;80,-256;64,256;18,256;48,-256;17,-256;16,-256;0,512</Coeffs></TU>
		</CU>
		<CU X="192" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="192" Y="112" Size="16" NonZero="27" Energy="53248.0"><Coeffs>244,-256;213,-256;228,256;197,256;241,-256;209,256;193,-256;178,256;146,-256;144,256;128,256;113,-256;67,-256;82,256;66,-256;96,-256;80,-512;64,768;19,256;49,-256;3,-256;18,256;48,256;17,-512;1,768;16,-512;0,-256</Coeffs></TU>
		</CU>
		<CU X="208" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="208" Y="112" Size="16" NonZero="12" Energy="15360.0"><Coeffs>161,256;160,-256;128,512;113,-256;96,-256;65,-256;64,256;35,256;34,-256;49,256;16,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="224" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="224" Y="96" Size="32" NonZero="69" Energy="240640.0"><Coeffs>900,-128;993,-128;896,128;867,128;865,-128;833,-128;770,128;615,-128;614,128;519,-128;675,-128;643,-128;642,-128;704,-128;672,128;640,128;484,-128;547,-128;608,128;514,-256;512,256;324,128;483,128;482,128;419,-128;387,-256;418,128;449,-128;417,128;385,256;416,-128;384,128;72,-128;354,-128;291,-128;322,256;353,128;259,128;290,-128;352,-384;289,-128;320,-384;257,256;288,-128;256,128;101,-128;100,128;6,128;68,128;227,128;226,-128;194,256;225,-256;162,-128;224,256;130,-384;161,512;192,-768;160,256;98,128;66,-128;3,128;34,-128;96,128;2,-128;33,-512;64,384;1,-512;32,640</Coeffs></TU>
		</CU>
		<CU X="256" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="256" Y="64" Size="16" NonZero="10" Energy="10559.2"><Coeffs>160,228;112,228;65,228;64,-228;49,-228;48,228;17,228;1,-228;16,-456;0,-228</Coeffs></TU>
		</CU>
		<CU X="272" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="272" Y="64" Size="16" NonZero="17" Energy="18681.8"><Coeffs>208,-228;146,228;130,-228;160,228;129,228;144,-228;128,228;114,228;113,-228;112,-228;66,228;81,-228;80,456;64,-456;50,-228;33,228;32,-228</Coeffs></TU>
		</CU>
		<CU X="256" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="256" Y="80" Size="16" NonZero="23" Energy="30053.2"><Coeffs>210,-228;224,228;193,-228;176,228;160,228;129,228;144,228;128,-228;37,-228;20,228;99,-228;113,228;97,-228;96,-228;65,-228;64,228;49,228;18,-228;33,228;48,-456;17,-228;16,684;0,-456</Coeffs></TU>
		</CU>
		<CU X="272" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="272" Y="80" Size="16" NonZero="20" Energy="18681.8"><Coeffs>209,-228;193,228;208,-228;179,-228;177,228;176,228;130,-228;160,228;144,228;128,-228;82,228;112,-228;80,-456;64,-228;35,-228;49,228;48,228;17,-228;32,228;1,228</Coeffs></TU>
		</CU>
		<CU X="288" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="288" Y="64" Size="16" NonZero="17" Energy="16245.0"><Coeffs>224,228;161,-228;144,228;128,-228;113,228;97,-228;112,228;81,-228;64,-228;51,228;50,228;49,228;48,-228;17,-228;1,228;16,228;0,-456</Coeffs></TU>
		</CU>
		<CU X="304" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="304" Y="64" Size="16" NonZero="6" Energy="4873.5"><Coeffs>112,-228;80,228;18,-228;17,228;1,-228;0,228</Coeffs></TU>
		</CU>
		<CU X="288" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="288" Y="80" Size="16" NonZero="20" Energy="21118.5"><Coeffs>194,-228;193,-228;192,-228;145,228;160,-228;98,228;113,-228;67,-228;96,-228;65,228;80,456;64,228;50,-228;19,-228;49,228;33,-228;17,456;32,228;1,228;0,-228</Coeffs></TU>
		</CU>
		<CU X="304" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="304" Y="80" Size="16" NonZero="18" Energy="24367.5"><Coeffs>208,228;177,-456;176,456;160,-228;129,228;128,-228;21,228;114,-228;113,228;97,-228;112,228;66,-228;80,228;50,228;19,228;48,-456;32,-228;0,-456</Coeffs></TU>
		</CU>
		<CU X="256" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="256" Y="96" Size="32" NonZero="48" Energy="124800.0"><Coeffs>805,160;995,-160;992,-160;928,-160;740,-160;801,-160;738,160;706,-160;642,-160;673,160;672,160;640,160;484,160;608,160;358,160;294,160;292,-160;483,160;451,160;417,-160;385,160;416,160;384,-320;196,-160;354,-160;353,160;259,-160;290,-160;321,-160;352,-160;289,160;257,-160;288,-160;102,160;38,-160;100,-160;36,160;226,160;225,-160;128,-160;99,-160;66,-160;97,160;34,160;65,-160;2,-160;64,320;32,-800</Coeffs></TU>
		</CU>
		<CU X="288" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="288" Y="96" Size="32" NonZero="59" Energy="238464.0"><Coeffs>960,-144;897,-144;866,144;800,144;738,144;643,144;642,144;640,-288;484,144;389,-144;388,-144;578,-144;577,-144;608,144;512,144;357,-144;483,-144;482,144;419,144;450,-144;481,144;418,144;449,288;480,-144;386,-144;417,144;384,144;167,144;197,144;165,-144;164,144;323,-144;321,144;258,144;289,144;320,288;257,144;288,-288;69,-144;100,-144;4,-144;226,-288;163,144;225,432;193,-288;130,-288;161,144;129,-432;160,-288;128,1152;99,-144;67,144;98,-144;66,144;3,-144;65,288;64,-432;1,288;0,-432</Coeffs></TU>
		</CU>
		<CU X="320" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="320" Y="64" Size="16" NonZero="7" Energy="7168.0"><Coeffs>128,-256;18,-256;33,256;17,-256;32,256;1,256;16,256</Coeffs></TU>
		</CU>
		<CU X="336" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="336" Y="64" Size="16" NonZero="5" Energy="5120.0"><Coeffs>112,-256;64,256;32,256;1,-256;0,256</Coeffs></TU>
		</CU>
		<CU X="320" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="320" Y="80" Size="16" NonZero="14" Energy="31744.0"><Coeffs>177,256;161,-256;145,-256;160,512;129,256;144,-256;113,-256;82,-256;96,-256;65,-256;80,512;64,-768;33,256;48,512</Coeffs></TU>
		</CU>
		<CU X="336" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="336" Y="80" Size="16" NonZero="18" Energy="18432.0"><Coeffs>242,256;240,-256;208,-256;160,256;129,-256;53,256;96,-256;65,-256;64,256;50,256;49,256;33,-256;48,-256;2,256;17,256;32,256;1,-256;16,-256</Coeffs></TU>
		</CU>
		<CU X="352" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="352" Y="64" Size="16" NonZero="4" Energy="4096.0"><Coeffs>65,-256;48,-256;16,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="368" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="368" Y="64" Size="16" NonZero="2" Energy="5120.0"><Coeffs>32,256;0,-512</Coeffs></TU>
		</CU>
		<CU X="352" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="352" Y="80" Size="16" NonZero="22" Energy="28672.0"><Coeffs>148,256;210,-256;209,256;208,256;192,256;176,256;145,-256;160,256;129,-256;144,-256;83,256;112,-512;66,-256;96,512;65,256;80,-256;64,-256;34,-256;18,256;32,256;16,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="368" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="368" Y="80" Size="16" NonZero="13" Energy="21504.0"><Coeffs>241,-256;209,-256;208,-256;161,256;128,256;97,-256;112,256;81,256;96,-256;64,-256;32,256;1,256;0,-768</Coeffs></TU>
		</CU>
		<CU X="320" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="320" Y="96" Size="16" NonZero="6" Energy="9600.0"><Coeffs>208,-320;161,320;145,-320;128,-320;80,320;64,320</Coeffs></TU>
		</CU>
		<CU X="336" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="336" Y="96" Size="16" NonZero="16" Energy="94400.0"><Coeffs>82,320;97,320;112,-320;66,320;65,640;80,-640;64,-960;51,-320;50,320;33,-320;48,-320;17,-640;32,320;1,-640;16,1280;0,960</Coeffs></TU>
		</CU>
		<CU X="320" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="320" Y="112" Size="16" NonZero="7" Energy="16000.0"><Coeffs>96,320;65,-320;80,320;49,320;48,-320;32,320;16,-640</Coeffs></TU>
		</CU>
		<CU X="336" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="336" Y="112" Size="16" NonZero="7" Energy="20800.0"><Coeffs>208,320;112,-320;96,-320;64,640;17,-320;16,320;0,640</Coeffs></TU>
		</CU>
		<CU X="352" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="352" Y="96" Size="32" NonZero="75" Energy="281232.0"><Coeffs>964,144;805,-144;804,144;993,-144;960,144;644,-144;866,144;770,144;769,144;800,144;548,-144;707,144;674,144;736,-144;641,144;423,144;484,144;547,144;578,-144;609,288;515,144;608,288;544,144;358,-144;356,144;293,-144;260,144;482,-144;387,-144;418,144;480,288;448,144;416,-144;384,144;199,-144;197,-144;164,-144;323,-144;354,144;291,-144;322,144;353,-432;259,-144;290,288;258,144;320,-432;257,144;256,-864;102,-144;6,-144;36,-144;227,-144;195,-144;226,-288;163,-144;225,144;131,-144;162,-144;193,144;130,-144;161,576;192,288;160,-432;99,144;67,144;66,-144;97,288;3,-144;34,-288;65,144;96,-288;33,432;64,-576;32,-576;0,288</Coeffs></TU>
		</CU>
		<CU X="384" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="384" Y="64" Size="16" NonZero="1" Energy="1296.0"><Coeffs>0,-288</Coeffs></TU>
		</CU>
		<CU X="400" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="400" Y="64" Size="16" NonZero="1" Energy="1296.0"><Coeffs>241,-288</Coeffs></TU>
		</CU>
		<CU X="384" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="384" Y="80" Size="16" NonZero="15" Energy="19440.0"><Coeffs>193,288;162,-288;176,288;130,288;145,-288;160,-288;144,288;128,-288;113,288;80,288;33,-288;48,288;32,288;16,-288;0,-288</Coeffs></TU>
		</CU>
		<CU X="400" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="400" Y="80" Size="16" NonZero="7" Energy="9072.0"><Coeffs>81,288;96,288;48,-288;17,-288;1,288;16,288;0,-288</Coeffs></TU>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="384" Y="96" Size="32" NonZero="67" Energy="214400.0"><Coeffs>866,-160;803,160;865,160;802,160;833,160;769,160;673,160;486,-160;453,-160;420,-160;611,160;579,-160;546,-160;577,160;576,-160;513,-160;512,-160;357,-160;294,-160;325,160;356,160;324,-160;292,160;483,160;451,160;482,160;419,160;386,320;417,-160;448,160;385,160;384,-320;230,-160;196,-160;132,-160;291,-160;353,480;290,-160;321,-160;258,-160;289,320;320,480;257,-320;288,320;36,160;195,-160;226,-160;194,-160;225,-320;131,-160;193,-160;224,-320;161,-320;192,480;129,160;160,-320;128,160;99,160;66,160;97,-160;65,-480;96,-160;2,-160;33,160;1,480;32,160;0,160</Coeffs></TU>
		</CU>
		<CU X="0" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="0" Y="128" Size="32" NonZero="72" Energy="311040.0"><Coeffs>902,144;960,-144;896,-144;555,-144;802,-144;833,-144;801,144;769,144;488,-144;613,144;736,-144;641,-144;672,-144;454,144;453,-144;421,144;452,144;547,144;609,-144;546,144;577,144;545,288;513,288;512,-144;356,144;262,144;293,144;324,144;261,-144;481,-144;418,-288;449,-144;480,-144;448,144;385,-144;416,144;384,-144;231,-144;198,-144;196,-144;291,144;322,-144;321,288;352,144;320,-144;257,-288;288,-432;256,144;100,288;68,-144;227,-144;195,144;226,-144;194,-144;225,144;162,144;224,864;130,-144;192,288;129,-144;160,-720;128,-288;67,144;98,-144;97,-144;3,-144;34,144;96,144;33,576;64,-864;32,720;0,-288</Coeffs></TU>
		</CU>
		<CU X="32" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="32" Y="128" Size="32" NonZero="86" Energy="325296.0"><Coeffs>873,144;838,-144;869,-144;804,-144;897,144;520,-144;710,-144;740,-144;708,-144;835,144;833,-144;769,144;800,-144;768,-144;456,144;582,-144;675,-144;674,-144;642,-144;673,144;672,144;640,144;267,-144;360,144;454,-144;389,144;578,-144;514,144;576,-144;513,144;200,-144;359,144;263,144;324,144;261,144;450,144;449,-288;480,-144;386,144;448,144;385,-288;416,288;384,-144;105,-144;40,144;167,144;198,144;229,-144;135,144;228,144;133,144;354,144;291,144;322,-144;353,-144;259,288;290,-144;289,144;257,288;256,-720;71,-144;102,144;69,-144;37,-144;4,-144;227,-144;226,-288;194,144;225,-144;131,-144;162,144;193,288;161,144;192,288;129,144;160,-576;128,-576;98,288;97,-144;3,144;34,-144;96,576;2,-288;64,-144;1,-288;0,1152</Coeffs></TU>
		</CU>
		<CU X="0" Y="160" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="0" Y="160" Size="32" NonZero="108" Energy="3235200.0"><Coeffs>996,-320;933,160;932,160;836,160;995,-160;963,160;993,-160;899,160;992,-320;898,160;929,160;897,160;928,160;711,160;740,-160;677,-160;866,-160;834,-160;832,160;800,-160;768,-160;300,-160;392,-160;612,-160;549,-160;580,160;517,160;643,-160;673,-160;672,160;640,160;265,160;423,160;391,-160;579,160;547,-160;578,160;609,-160;546,-160;608,-320;512,160;170,-160;327,160;262,-160;261,-160;451,-160;482,-160;419,160;450,320;449,160;480,-160;417,-160;385,320;416,-160;384,480;105,160;41,-160;40,-160;231,-160;199,160;230,-160;198,160;197,160;228,-160;165,160;196,160;132,-160;291,-160;322,-160;259,320;290,160;321,640;352,-160;258,-160;289,-640;320,-480;257,-160;288,480;256,320;102,-160;39,-160;69,-160;100,160;6,160;37,320;5,800;36,320;226,320;163,-160;225,160;162,-320;224,-640;130,-160;161,480;192,-160;160,640;128,1440;99,320;98,320;97,-640;34,320;65,-640;96,-640;33,800;64,-1120;1,800;32,-3840;0,4960</Coeffs></TU>
		</CU>
		<CU X="32" Y="160" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="32" Y="160" Size="16" NonZero="13" Energy="24624.0"><Coeffs>68,288;178,-288;144,288;114,288;112,-288;66,288;65,288;80,576;64,-288;19,-288;48,576;17,288;0,-288</Coeffs></TU>
		</CU>
		<CU X="48" Y="160" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="48" Y="160" Size="16" NonZero="10" Energy="16848.0"><Coeffs>144,288;113,-288;81,288;65,-288;34,-288;49,288;17,-288;32,288;16,576;0,-288</Coeffs></TU>
		</CU>
		<CU X="32" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="32" Y="176" Size="16" NonZero="36" Energy="169776.0"><Coeffs>164,-288;243,-288;211,288;210,-288;208,288;103,-288;87,288;70,288;68,288;178,288;162,288;177,288;131,288;146,-288;129,-288;128,576;99,288;98,-288;113,-288;82,288;97,-288;66,576;81,-576;96,576;65,576;80,-288;64,-2016;19,288;34,576;49,-576;33,576;48,288;2,288;17,-288;32,-864;16,-1152</Coeffs></TU>
		</CU>
		<CU X="48" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="48" Y="176" Size="16" NonZero="27" Energy="84240.0"><Coeffs>242,-288;210,288;178,288;176,-288;145,288;160,-288;128,-288;38,-288;99,-288;114,-288;83,288;98,288;82,288;112,576;65,-576;80,-576;51,288;50,288;19,288;34,-288;49,-576;3,-288;48,288;17,864;1,-288;16,-576;0,1152</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>35</QP>
			<TU X="64" Y="128" Size="4" NonZero="1" Energy="1296.0"><Coeffs>0,-1152</Coeffs></TU>
			<TU X="68" Y="128" Size="4" NonZero="2" Energy="2592.0"><Coeffs>8,1152;4,-1152</Coeffs></TU>
			<TU X="64" Y="132" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="68" Y="132" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="72" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="72" Y="128" Size="8" NonZero="3" Energy="3888.0"><Coeffs>40,-576;32,-576;8,576</Coeffs></TU>
		</CU>
		<CU X="64" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="64" Y="136" Size="8" NonZero="1" Energy="1296.0"><Coeffs>0,-576</Coeffs></TU>
		</CU>
		<CU X="72" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="72" Y="136" Size="8" NonZero="1" Energy="1296.0"><Coeffs>0,-576</Coeffs></TU>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="80" Y="128" Size="16" NonZero="24" Energy="103680.0"><Coeffs>241,288;225,-288;224,-288;208,288;146,288;176,-288;145,-288;129,288;144,-288;128,288;99,288;98,-288;112,-288;65,-288;80,576;35,-288;50,288;19,288;49,576;33,288;48,-1152;1,-576;16,-864;0,1440</Coeffs></TU>
		</CU>
		<CU X="64" Y="144" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="64" Y="144" Size="16" NonZero="22" Energy="59616.0"><Coeffs>195,-288;210,-288;194,-288;192,288;178,-288;177,288;146,288;161,288;130,288;145,-288;144,-288;21,288;114,288;98,-288;97,288;80,288;64,-288;50,-288;34,-288;33,-288;32,1440;16,-288</Coeffs></TU>
		</CU>
		<CU X="80" Y="144" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="80" Y="144" Size="8" NonZero="11" Energy="38880.0"><Coeffs>42,576;34,-576;33,576;40,-1152;32,1728;19,-576;25,576;9,-576;1,576;16,576;8,1728</Coeffs></TU>
		</CU>
		<CU X="88" Y="144" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="88" Y="144" Size="8" NonZero="5" Energy="6480.0"><Coeffs>33,576;48,576;9,576;1,576;24,-576</Coeffs></TU>
		</CU>
		<CU X="80" Y="152" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="80" Y="152" Size="8" NonZero="7" Energy="9072.0"><Coeffs>56,-576;48,576;40,576;32,-576;17,-576;1,576;24,576</Coeffs></TU>
		</CU>
		<CU X="88" Y="152" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>35</QP>
			<TU X="88" Y="152" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="92" Y="152" Size="4" NonZero="2" Energy="2592.0"><Coeffs>12,1152;8,1152</Coeffs></TU>
			<TU X="88" Y="156" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="92" Y="156" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="96" Y="128" Size="16" NonZero="13" Energy="44800.0"><Coeffs>209,320;161,-320;145,640;144,-640;128,320;114,320;82,-320;112,-320;80,320;49,-640;48,640;17,320;16,-640</Coeffs></TU>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="112" Y="128" Size="16" NonZero="16" Energy="30400.0"><Coeffs>195,320;176,320;160,-320;113,320;66,-320;81,320;96,-320;65,-320;80,320;50,-320;19,-320;48,320;2,-320;32,320;1,-320;0,640</Coeffs></TU>
		</CU>
		<CU X="96" Y="144" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="96" Y="144" Size="16" NonZero="17" Energy="60800.0"><Coeffs>241,-320;209,320;208,-320;192,320;161,-320;176,320;130,-320;128,320;83,320;66,-320;65,-320;80,320;64,1280;49,-320;18,-320;32,-640;16,640</Coeffs></TU>
		</CU>
		<CU X="112" Y="144" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="112" Y="144" Size="16" NonZero="23" Energy="102400.0"><Coeffs>241,-320;210,-320;224,320;208,320;176,-320;130,320;160,-320;83,-320;113,-320;82,320;112,-320;81,320;96,-640;80,-640;64,960;51,320;19,-320;34,-320;48,-320;17,-960;32,-960;16,960;0,-640</Coeffs></TU>
		</CU>
		<CU X="64" Y="160" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="64" Y="160" Size="32" NonZero="88" Energy="304560.0"><Coeffs>650,-144;775,144;867,144;835,-144;864,-144;769,144;551,-144;582,144;613,-144;737,-144;674,144;640,-144;267,144;298,-144;297,-144;423,-144;485,-144;391,144;453,144;421,-144;420,144;611,144;546,144;608,144;514,-288;576,144;513,144;544,-288;326,-144;294,144;356,-144;324,144;261,-144;451,-144;482,288;450,144;481,-144;387,-144;418,-144;449,-144;480,144;417,144;385,-144;74,144;10,144;40,-144;8,144;230,-144;166,144;197,144;134,-144;165,-144;132,144;354,144;353,144;290,-144;321,144;352,432;258,144;320,-288;288,144;256,-288;101,144;69,-144;36,-144;195,288;226,-288;163,-288;194,-144;131,-144;224,1008;161,432;129,144;160,-288;99,144;98,-144;35,-432;66,144;97,-144;3,288;34,144;65,-288;96,144;33,-144;64,-288;1,-576;32,720;0,144</Coeffs></TU>
		</CU>
		<CU X="96" Y="160" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="96" Y="160" Size="32" NonZero="72" Energy="204800.0"><Coeffs>684,-160;651,-160;869,160;837,-160;676,160;865,-160;771,-160;833,160;864,160;770,-160;832,-160;769,-160;800,160;457,160;551,-160;518,-160;580,160;517,-160;516,-160;738,160;674,-160;705,160;641,-160;640,-160;610,160;578,-160;577,160;608,160;514,160;576,160;513,160;544,160;512,-160;356,-160;483,160;419,-160;450,160;481,-320;387,160;449,-160;480,-160;416,-160;384,160;198,160;354,160;322,160;259,160;321,160;352,-160;258,160;289,-160;320,160;257,-160;227,-160;163,-160;194,-160;131,-160;130,-160;192,160;160,-320;128,-160;98,-320;97,640;3,-160;34,-160;65,-320;96,160;2,-320;64,160;1,640;32,320;0,-480</Coeffs></TU>
		</CU>
		<CU X="128" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="128" Y="128" Size="32" NonZero="75" Energy="473040.0"><Coeffs>873,144;935,144;871,-144;931,-144;679,-144;647,144;678,-144;708,144;867,288;865,-144;302,144;549,-144;642,-144;423,-144;484,144;420,-144;514,-144;513,-144;512,288;169,144;359,144;326,-288;325,144;356,144;324,144;261,144;260,144;483,-144;451,144;482,-144;481,144;449,144;385,-144;416,144;384,144;104,-144;198,144;229,-288;228,144;196,-144;323,-288;291,-144;322,144;353,-144;290,144;258,-144;257,288;288,-144;256,-432;101,288;6,144;36,-288;4,144;195,144;163,-144;194,144;225,-144;193,432;224,288;130,-144;192,-1152;129,288;160,432;128,144;99,144;67,144;98,-144;97,720;34,144;65,-864;96,-1152;33,-144;64,1008;1,-144;0,288</Coeffs></TU>
		</CU>
		<CU X="160" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="160" Y="128" Size="32" NonZero="73" Energy="251200.0"><Coeffs>772,-160;899,-160;930,-160;898,160;897,160;552,160;741,160;866,-160;425,-160;548,160;675,-160;737,160;674,160;736,160;642,-160;264,-160;420,160;545,160;576,-160;512,-160;136,-160;263,-160;356,160;260,-160;483,-160;419,160;418,-160;480,-160;448,-160;385,160;199,-160;198,-160;197,-160;134,160;133,160;164,160;355,160;354,-160;322,160;353,160;321,160;352,-320;289,160;320,-160;288,160;256,320;102,160;70,-160;101,160;100,-160;36,-160;227,160;226,-160;163,160;194,-160;225,-160;131,-160;224,160;161,-320;192,160;160,-160;67,-160;98,160;66,-160;97,-320;3,320;34,480;65,-320;96,-160;33,-480;64,960;1,640;0,-160</Coeffs></TU>
		</CU>
		<CU X="128" Y="160" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="128" Y="160" Size="16" NonZero="7" Energy="9072.0"><Coeffs>113,288;96,-288;80,-288;48,-288;17,288;16,288;0,288</Coeffs></TU>
		</CU>
		<CU X="144" Y="160" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="144" Y="160" Size="16" NonZero="6" Energy="19440.0"><Coeffs>64,-576;19,288;33,-288;17,288;32,576;0,-576</Coeffs></TU>
		</CU>
		<CU X="128" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="128" Y="176" Size="16" NonZero="40" Energy="171072.0"><Coeffs>244,-288;242,288;240,-288;194,-288;119,288;85,-288;100,-288;84,288;178,-288;177,288;161,-288;176,288;130,-288;145,-288;160,288;144,-576;128,288;36,-288;4,288;115,-288;99,288;114,288;98,576;67,288;82,288;66,288;80,-864;51,288;35,-288;50,-288;19,-288;34,-288;49,-864;18,-288;33,288;48,1440;32,288;1,864;16,576;0,-1728</Coeffs></TU>
		</CU>
		<CU X="144" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="144" Y="176" Size="16" NonZero="32" Energy="117936.0"><Coeffs>134,-288;149,288;241,-288;240,-288;224,288;192,288;69,-288;131,288;176,-288;129,-288;144,288;37,-288;21,288;36,-288;99,-288;114,-288;98,-288;97,288;112,288;96,576;80,-288;64,-864;50,288;19,576;34,288;49,288;2,-576;17,-864;32,-864;1,864;16,-576;0,1152</Coeffs></TU>
		</CU>
		<CU X="160" Y="160" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="160" Y="160" Size="16" NonZero="22" Energy="64800.0"><Coeffs>193,288;192,288;130,288;145,288;144,-288;128,-576;99,-288;98,288;113,288;82,288;112,-288;81,288;96,-288;80,-288;64,-288;18,-576;33,-288;48,864;2,-288;32,576;16,864;0,576</Coeffs></TU>
		</CU>
		<CU X="176" Y="160" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="176" Y="160" Size="16" NonZero="17" Energy="49248.0"><Coeffs>179,-288;178,-288;128,-288;113,288;82,288;97,-288;81,-288;65,-288;64,288;50,288;34,288;49,-288;33,576;17,576;32,-1152;16,-288;0,-288</Coeffs></TU>
		</CU>
		<CU X="160" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="160" Y="176" Size="16" NonZero="10" Energy="16848.0"><Coeffs>128,-288;113,-288;112,288;81,-288;96,-288;65,-288;80,288;48,-288;1,-288;16,576</Coeffs></TU>
		</CU>
		<CU X="176" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="176" Y="176" Size="16" NonZero="13" Energy="16848.0"><Coeffs>192,288;146,-288;130,-288;160,-288;97,-288;80,-288;64,-288;50,-288;33,288;48,288;32,-288;1,-288;0,288</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="192" Y="128" Size="8" NonZero="3" Energy="3888.0"><Coeffs>32,576;18,-576;25,-576</Coeffs></TU>
		</CU>
		<CU X="200" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="200" Y="128" Size="8" NonZero="6" Energy="7776.0"><Coeffs>18,576;10,576;17,-576;9,-576;16,-576;0,576</Coeffs></TU>
		</CU>
		<CU X="192" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="192" Y="136" Size="8" NonZero="3" Energy="3888.0"><Coeffs>24,576;1,-576;8,-576</Coeffs></TU>
		</CU>
		<CU X="200" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="200" Y="136" Size="8" NonZero="3" Energy="3888.0"><Coeffs>32,-576;1,-576;0,576</Coeffs></TU>
		</CU>
		<CU X="208" Y="128" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="208" Y="128" Size="16" NonZero="31" Energy="116640.0"><Coeffs>209,-288;224,-288;193,288;208,-288;192,-288;131,288;161,-288;129,-288;7,288;22,-288;21,288;36,288;114,288;98,288;82,288;112,-576;81,-288;96,288;80,288;35,-288;50,-288;19,-288;34,288;18,288;33,576;48,576;17,-288;32,-1152;1,-576;16,864;0,1440</Coeffs></TU>
		</CU>
		<CU X="192" Y="144" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="192" Y="144" Size="16" NonZero="11" Energy="37584.0"><Coeffs>97,-288;112,-288;66,288;96,288;48,288;2,288;17,288;32,576;1,288;16,-288;0,-1152</Coeffs></TU>
		</CU>
		<CU X="208" Y="144" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="208" Y="144" Size="16" NonZero="14" Energy="22032.0"><Coeffs>160,288;128,288;81,-288;65,-288;80,288;51,288;49,288;3,-288;33,288;48,-576;17,-288;32,-288;1,-288;0,288</Coeffs></TU>
		</CU>
		<CU X="224" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="224" Y="128" Size="32" NonZero="77" Energy="289008.0"><Coeffs>997,-144;932,144;900,-144;774,-144;963,144;931,-144;899,-144;929,144;521,-144;866,-144;771,144;864,144;801,144;768,-144;394,-144;582,-144;517,144;707,144;643,144;705,-144;673,-144;704,-144;641,-144;672,-144;421,-144;577,-144;608,288;514,-144;545,144;326,-144;294,144;293,144;260,144;483,-288;451,144;450,-144;481,144;418,-144;417,288;72,-144;167,144;166,-144;134,-144;132,144;323,288;291,-144;259,144;321,-576;352,-288;258,144;289,-432;257,-576;288,-144;103,-144;38,-144;69,144;36,-144;4,-144;227,144;195,144;163,-144;194,-144;193,144;161,288;192,144;129,288;160,-144;99,288;67,-144;66,288;34,288;65,432;2,144;64,-720;1,432;32,-288;0,-864</Coeffs></TU>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="192" Y="160" Size="32" NonZero="76" Energy="174080.0"><Coeffs>965,-128;869,128;899,-128;898,-128;960,-128;741,-128;740,-128;646,-128;771,128;864,128;801,-128;800,128;582,-128;641,-128;610,128;578,-128;609,-128;546,-128;514,-128;545,128;512,256;232,-128;327,128;324,-128;260,-128;483,-128;482,128;387,-128;8,128;231,128;199,128;230,-128;166,-128;133,128;164,-128;132,-128;323,256;322,128;353,-128;259,128;290,128;321,-256;258,128;320,-256;257,128;288,-128;256,-256;103,-128;69,128;100,-128;6,-128;37,128;5,256;36,-128;4,-128;225,128;162,-128;224,-128;161,-384;192,-128;160,512;128,128;99,256;67,-128;35,-256;66,-128;97,128;3,-128;34,128;96,-512;2,256;33,-256;64,512;1,-128;32,384;0,-256</Coeffs></TU>
		</CU>
		<CU X="224" Y="160" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="224" Y="160" Size="32" NonZero="94" Energy="655360.0"><Coeffs>807,128;837,128;868,128;804,128;772,-128;710,-128;678,128;740,128;646,-128;676,-128;864,-128;614,128;519,-128;581,-128;518,-128;580,-128;737,128;643,-128;674,-128;704,128;453,128;484,128;388,-128;611,128;547,-128;578,128;515,128;608,128;545,128;576,128;513,-256;170,128;232,-128;169,128;136,128;295,-128;357,-128;325,128;356,-128;262,-128;260,-256;451,-128;482,-128;481,-128;387,-128;418,-128;449,-128;386,128;417,-128;385,-128;416,128;107,-128;73,-128;72,-128;231,-128;167,128;198,256;197,128;196,-128;133,-128;291,256;259,-128;321,-128;352,128;289,-256;257,-128;256,512;38,-128;100,-128;37,-128;68,128;4,-128;227,-256;195,128;194,-256;225,-128;193,-256;224,128;130,384;161,-512;192,512;129,-256;128,-384;99,-256;98,-384;66,128;97,-768;34,1408;2,-256;33,896;64,512;1,256;32,-1536;0,-1152</Coeffs></TU>
		</CU>
		<CU X="256" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="256" Y="128" Size="32" NonZero="44" Energy="160704.0"><Coeffs>896,144;867,-144;866,144;800,-144;672,144;640,144;578,144;545,144;512,-144;325,-144;483,-144;450,-144;481,-144;418,-144;386,-144;416,-144;384,288;8,144;196,144;290,144;352,144;320,144;257,-288;288,-144;256,576;39,-144;37,-144;68,-144;194,144;162,-144;193,-288;130,-144;161,-144;129,288;160,576;128,-720;98,-144;97,432;34,144;96,-144;2,144;64,288;1,-288;32,144</Coeffs></TU>
		</CU>
		<CU X="288" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="288" Y="128" Size="32" NonZero="105" Energy="412128.0"><Coeffs>935,144;997,-144;932,-144;900,144;806,-144;774,-144;805,144;836,144;773,144;772,144;930,144;961,-144;929,-144;897,144;617,144;741,-144;646,144;645,-144;867,144;771,-144;833,144;801,-144;800,144;768,144;613,144;550,-144;580,144;548,144;739,144;643,-144;640,-144;487,-144;453,-144;452,144;388,144;609,-144;546,144;577,-144;545,-144;576,144;544,144;512,-144;79,144;108,144;13,-144;293,144;292,-144;260,-144;450,-144;481,288;418,-144;449,144;480,-144;386,-288;417,144;448,-288;385,-144;416,288;198,-144;229,144;166,-144;197,144;228,-144;134,-144;165,144;133,144;355,-144;354,-288;291,-144;322,288;321,144;352,432;320,-288;257,288;288,144;256,-288;70,-144;7,144;69,144;100,144;37,-144;68,144;227,-288;195,144;163,-144;194,-144;193,-288;224,432;130,432;192,432;129,432;160,-144;128,-1008;98,144;35,-144;66,432;97,-144;34,144;65,144;96,-288;33,-144;64,-864;1,-432;32,288;0,864</Coeffs></TU>
		</CU>
		<CU X="256" Y="160" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="256" Y="160" Size="32" NonZero="40" Energy="204800.0"><Coeffs>549,-128;641,-128;455,128;576,128;512,128;418,-128;448,256;384,128;164,128;322,-128;353,-128;290,128;352,128;258,-128;320,256;288,-128;256,256;100,128;37,-128;36,128;4,128;226,128;194,-128;162,128;193,-128;224,-256;161,128;192,512;160,-256;98,-256;35,-128;66,-128;97,128;34,128;65,-384;33,-256;64,512;1,256;32,768;0,-1024</Coeffs></TU>
		</CU>
		<CU X="288" Y="160" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="288" Y="160" Size="16" NonZero="5" Energy="3251.2"><Coeffs>64,204;34,-204;33,204;48,204;32,204</Coeffs></TU>
		</CU>
		<CU X="304" Y="160" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="304" Y="160" Size="16" NonZero="3" Energy="1950.8"><Coeffs>50,-204;49,-204;16,-204</Coeffs></TU>
		</CU>
		<CU X="288" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="288" Y="176" Size="16" NonZero="6" Energy="3901.5"><Coeffs>65,-204;49,204;48,204;32,-204;16,-204;0,-204</Coeffs></TU>
		</CU>
		<CU X="304" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="304" Y="176" Size="16" NonZero="4" Energy="4551.8"><Coeffs>49,-204;48,-204;1,204;0,-408</Coeffs></TU>
		</CU>
		<CU X="320" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="320" Y="128" Size="32" NonZero="86" Energy="291200.0"><Coeffs>868,-160;805,-160;899,160;929,-160;960,-160;742,-160;644,160;835,160;833,-160;864,160;800,160;613,-160;580,-160;517,-160;548,160;707,160;737,160;674,160;736,-160;642,160;640,-320;454,-160;422,160;389,-160;611,-160;609,160;546,160;608,160;513,160;544,160;512,-160;201,160;357,-160;325,160;292,-160;260,160;483,-160;451,320;482,-160;418,160;449,-320;480,160;416,-160;104,160;8,160;199,-160;229,160;135,-160;228,160;165,160;133,160;353,-320;290,-160;352,320;258,-160;289,160;320,-480;257,-160;288,160;256,-480;70,160;100,160;37,160;68,160;227,160;195,-160;226,-320;163,160;194,160;193,160;224,320;161,-320;192,160;129,-320;160,-160;128,160;99,160;98,-160;66,-160;97,160;34,-160;65,640;96,320;33,-160;64,160;0,-960</Coeffs></TU>
		</CU>
		<CU X="352" Y="128" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="352" Y="128" Size="32" NonZero="93" Energy="287712.0"><Coeffs>935,144;932,144;838,144;962,144;993,144;961,144;929,-144;960,144;928,144;679,144;865,144;771,-144;833,-144;769,-144;800,144;768,144;551,144;612,-144;580,-144;739,-144;738,-144;706,144;737,-144;674,-144;736,-144;642,-144;673,-144;641,-144;640,144;455,-144;486,144;485,144;453,144;452,-144;420,144;610,144;578,144;609,144;577,288;608,-144;576,-144;233,144;325,-144;293,144;324,-144;483,144;419,-144;450,144;480,-288;417,144;448,-288;385,144;384,144;72,-144;199,-144;229,144;134,144;165,144;355,144;323,-144;322,-144;353,144;290,144;321,144;258,-144;289,-432;257,288;5,-144;163,144;194,144;225,-288;131,-144;162,-144;193,432;224,-288;130,144;161,-432;192,-720;129,-144;160,144;128,576;99,-144;67,-144;98,-144;66,144;97,288;3,144;34,-432;65,-288;2,432;64,-288;1,432;0,576</Coeffs></TU>
		</CU>
		<CU X="320" Y="160" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="320" Y="160" Size="32" NonZero="16" Energy="61731.0"><Coeffs>416,114;320,-114;256,114;131,-114;224,114;161,-114;160,-114;128,228;98,-114;66,114;96,570;2,-114;64,-456;1,114;32,456;0,-228</Coeffs></TU>
		</CU>
		<CU X="352" Y="160" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="352" Y="160" Size="8" NonZero="2" Energy="1624.5"><Coeffs>16,456;0,456</Coeffs></TU>
		</CU>
		<CU X="360" Y="160" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="360" Y="160" Size="8" NonZero="5" Energy="6498.0"><Coeffs>33,456;40,-456;32,-456;9,456;8,-912</Coeffs></TU>
		</CU>
		<CU X="352" Y="168" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="352" Y="168" Size="8" NonZero="1" Energy="812.2"><Coeffs>1,-456</Coeffs></TU>
		</CU>
		<CU X="360" Y="168" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="360" Y="168" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="368" Y="160" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="368" Y="160" Size="4" NonZero="1" Energy="812.2"><Coeffs>13,-912</Coeffs></TU>
			<TU X="372" Y="160" Size="4" NonZero="1" Energy="812.2"><Coeffs>4,-912</Coeffs></TU>
			<TU X="368" Y="164" Size="4" NonZero="3" Energy="7310.2"><Coeffs>12,-912;4,1824;0,1824</Coeffs></TU>
			<TU X="372" Y="164" Size="4" NonZero="2" Energy="1624.5"><Coeffs>4,912;0,912</Coeffs></TU>
		</CU>
		<CU X="376" Y="160" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="376" Y="160" Size="8" NonZero="10" Energy="10559.2"><Coeffs>34,-456;48,-456;32,912;10,-456;17,-456;24,456;16,-456;1,456;8,-456;0,-456</Coeffs></TU>
		</CU>
		<CU X="368" Y="168" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="368" Y="168" Size="8" NonZero="1" Energy="812.2"><Coeffs>0,456</Coeffs></TU>
		</CU>
		<CU X="376" Y="168" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="376" Y="168" Size="8" NonZero="9" Energy="7310.2"><Coeffs>33,-456;32,456;25,-456;17,-456;9,-456;1,-456;24,456;16,456;8,-456</Coeffs></TU>
		</CU>
		<CU X="352" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="352" Y="176" Size="16" NonZero="2" Energy="1624.5"><Coeffs>64,228;16,228</Coeffs></TU>
		</CU>
		<CU X="368" Y="176" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="368" Y="176" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="376" Y="176" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="376" Y="176" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,912</Coeffs></TU>
			<TU X="380" Y="176" Size="4" NonZero="3" Energy="4873.5"><Coeffs>8,912;4,-912;0,1824</Coeffs></TU>
			<TU X="376" Y="180" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="380" Y="180" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="368" Y="184" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="368" Y="184" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="376" Y="184" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="376" Y="184" Size="8" NonZero="2" Energy="1624.5"><Coeffs>8,456;0,456</Coeffs></TU>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="384" Y="128" Size="16" NonZero="18" Energy="60800.0"><Coeffs>161,320;128,320;98,320;82,-320;112,640;66,320;96,-320;65,-640;80,640;64,-320;50,-320;49,640;18,320;33,320;48,-960;32,-320;1,-320;16,-320</Coeffs></TU>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="400" Y="128" Size="16" NonZero="12" Energy="24000.0"><Coeffs>179,-320;81,320;65,-320;80,-320;35,-320;50,-320;49,320;33,-320;48,320;32,640;1,-320;16,-320</Coeffs></TU>
		</CU>
		<CU X="384" Y="144" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="384" Y="144" Size="16" NonZero="24" Energy="148800.0"><Coeffs>192,320;68,320;130,-320;160,320;128,640;23,640;7,-320;22,-640;6,320;20,640;82,-320;66,320;65,-320;80,960;35,320;19,-320;34,320;3,320;33,-320;17,640;32,640;1,-320;16,-1920;0,-960</Coeffs></TU>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>36</QP>
			<TU X="400" Y="144" Size="16" NonZero="20" Energy="64000.0"><Coeffs>145,320;99,320;114,-320;98,320;67,320;82,-320;97,-320;66,320;96,-320;65,-640;80,640;64,640;34,320;33,-320;48,-320;17,320;32,-640;1,320;16,-320;0,-960</Coeffs></TU>
		</CU>
		<CU X="384" Y="160" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>35</QP>
			<TU X="384" Y="160" Size="4" NonZero="5" Energy="6480.0"><Coeffs>9,1152;12,1152;2,1152;8,-1152;1,-1152</Coeffs></TU>
			<TU X="388" Y="160" Size="4" NonZero="2" Energy="2592.0"><Coeffs>12,1152;0,1152</Coeffs></TU>
			<TU X="384" Y="164" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="388" Y="164" Size="4" NonZero="1" Energy="1296.0"><Coeffs>0,-1152</Coeffs></TU>
		</CU>
		<CU X="392" Y="160" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="392" Y="160" Size="8" NonZero="16" Energy="66096.0"><Coeffs>7,-576;29,576;5,1728;4,576;50,576;56,-576;32,-576;27,-576;3,-1728;10,1152;2,-1728;9,-576;1,576;24,-576;8,-576;0,1728</Coeffs></TU>
		</CU>
		<CU X="384" Y="168" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="384" Y="168" Size="8" NonZero="5" Energy="6480.0"><Coeffs>40,576;32,576;16,-576;8,-576;0,576</Coeffs></TU>
		</CU>
		<CU X="392" Y="168" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>35</QP>
			<TU X="392" Y="168" Size="4" NonZero="4" Energy="15552.0"><Coeffs>5,-1152;1,-1152;4,1152;0,3456</Coeffs></TU>
			<TU X="396" Y="168" Size="4" NonZero="3" Energy="7776.0"><Coeffs>8,1152;5,-1152;0,2304</Coeffs></TU>
			<TU X="392" Y="172" Size="4" NonZero="2" Energy="2592.0"><Coeffs>8,1152;0,1152</Coeffs></TU>
			<TU X="396" Y="172" Size="4" NonZero="3" Energy="7776.0"><Coeffs>5,-1152;4,1152;0,2304</Coeffs></TU>
		</CU>
		<CU X="400" Y="160" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>35</QP>
			<TU X="400" Y="160" Size="4" NonZero="5" Energy="6480.0"><Coeffs>1,1152;12,-1152;8,1152;4,1152;0,-1152</Coeffs></TU>
			<TU X="404" Y="160" Size="4" NonZero="1" Energy="1296.0"><Coeffs>0,-1152</Coeffs></TU>
			<TU X="400" Y="164" Size="4" NonZero="1" Energy="1296.0"><Coeffs>0,-1152</Coeffs></TU>
			<TU X="404" Y="164" Size="4" NonZero="1" Energy="1296.0"><Coeffs>0,-1152</Coeffs></TU>
		</CU>
		<CU X="408" Y="160" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>35</QP>
			<TU X="408" Y="160" Size="4" NonZero="2" Energy="2592.0"><Coeffs>4,1152;0,-1152</Coeffs></TU>
			<TU X="412" Y="160" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="408" Y="164" Size="4" NonZero="1" Energy="1296.0"><Coeffs>12,-1152</Coeffs></TU>
			<TU X="412" Y="164" Size="4" NonZero="1" Energy="1296.0"><Coeffs>0,-1152</Coeffs></TU>
		</CU>
		<CU X="400" Y="168" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>35</QP>
			<TU X="400" Y="168" Size="4" NonZero="1" Energy="1296.0"><Coeffs>0,1152</Coeffs></TU>
			<TU X="404" Y="168" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="400" Y="172" Size="4" NonZero="1" Energy="1296.0"><Coeffs>0,-1152</Coeffs></TU>
			<TU X="404" Y="172" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="408" Y="168" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="408" Y="168" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="384" Y="176" Size="16" NonZero="33" Energy="134784.0"><Coeffs>193,-288;146,288;130,288;145,-288;129,288;128,-288;38,-288;37,288;36,-288;98,-288;113,288;67,288;97,-288;66,-288;81,-288;96,576;65,-288;51,288;35,-288;50,288;19,-288;34,288;49,-864;3,-288;18,-288;33,288;48,576;2,-576;17,576;32,-576;1,-288;16,288;0,2016</Coeffs></TU>
		</CU>
		<CU X="400" Y="176" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="400" Y="176" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="408" Y="176" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="408" Y="176" Size="8" NonZero="4" Energy="5184.0"><Coeffs>24,-576;2,-576;16,-576;0,576</Coeffs></TU>
		</CU>
		<CU X="400" Y="184" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="400" Y="184" Size="8" NonZero="4" Energy="9072.0"><Coeffs>17,576;24,-1152;8,-576;0,-576</Coeffs></TU>
		</CU>
		<CU X="408" Y="184" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>35</QP>
			<TU X="408" Y="184" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="412" Y="184" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="408" Y="188" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="412" Y="188" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="0" Y="192" Size="32" NonZero="75" Energy="8514720.0"><Coeffs>870,144;802,144;770,-144;768,-144;488,-144;549,-144;580,144;706,-144;674,144;705,-144;642,-144;704,-144;640,144;331,144;361,144;455,-144;484,-144;421,144;389,144;611,-144;578,-144;515,144;577,144;608,144;514,-144;513,144;544,144;357,144;325,144;482,-144;419,144;450,-144;481,-144;418,144;480,144;417,-144;416,-144;384,-144;228,144;323,-144;353,144;352,-288;258,-144;289,144;320,-144;257,-144;288,-288;256,288;7,144;36,144;195,-144;194,144;225,-288;131,-144;162,-144;193,-144;224,-288;130,-288;161,144;192,864;129,720;160,-144;128,576;67,-144;98,-144;66,288;97,720;3,-144;34,144;96,432;2,288;33,-288;64,3168;32,2304;0,-10800</Coeffs></TU>
		</CU>
		<CU X="32" Y="192" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="32" Y="192" Size="16" NonZero="23" Energy="112752.0"><Coeffs>146,288;161,288;130,288;160,288;144,-288;128,288;83,-288;113,-288;67,-288;97,-288;112,288;65,288;80,-864;35,288;19,288;49,288;33,-1152;48,576;17,-864;32,576;1,576;16,1440;0,288</Coeffs></TU>
		</CU>
		<CU X="48" Y="192" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="48" Y="192" Size="16" NonZero="19" Energy="55728.0"><Coeffs>226,-288;210,-288;194,-288;176,-288;145,-288;129,-288;144,288;128,576;113,288;112,288;96,288;65,-288;80,-288;49,-288;33,-288;17,-576;32,576;16,1152;0,-288</Coeffs></TU>
		</CU>
		<CU X="32" Y="208" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="32" Y="208" Size="16" NonZero="18" Energy="34992.0"><Coeffs>210,-288;224,288;162,288;176,288;160,-576;129,288;144,288;128,-288;99,288;81,-288;96,-288;80,576;64,288;48,288;2,288;32,-288;1,-288;16,576</Coeffs></TU>
		</CU>
		<CU X="48" Y="208" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="48" Y="208" Size="16" NonZero="17" Energy="44064.0"><Coeffs>240,-288;193,-288;192,-288;163,288;178,288;130,-288;160,-576;82,-288;97,288;112,-288;80,576;64,864;51,-288;48,-288;2,-288;32,288;16,576</Coeffs></TU>
		</CU>
		<CU X="0" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="0" Y="224" Size="8" NonZero="4" Energy="121837.5"><Coeffs>24,456;16,456;8,912;0,-5472</Coeffs></TU>
		</CU>
		<CU X="8" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="8" Y="224" Size="4" NonZero="2" Energy="1624.5"><Coeffs>12,912;8,912</Coeffs></TU>
			<TU X="12" Y="224" Size="4" NonZero="3" Energy="2436.8"><Coeffs>12,912;8,912;0,-912</Coeffs></TU>
			<TU X="8" Y="228" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,-912</Coeffs></TU>
			<TU X="12" Y="228" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="0" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="0" Y="232" Size="8" NonZero="2" Energy="1624.5"><Coeffs>8,456;0,-456</Coeffs></TU>
		</CU>
		<CU X="8" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="8" Y="232" Size="8" NonZero="1" Energy="812.2"><Coeffs>8,-456</Coeffs></TU>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="16" Y="224" Size="16" NonZero="10" Energy="12996.0"><Coeffs>97,-228;66,-228;81,-228;80,228;64,456;33,-228;48,228;17,-228;1,-228;16,456</Coeffs></TU>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="32" Y="224" Size="16" NonZero="6" Energy="7803.0"><Coeffs>33,-204;48,-204;17,-408;1,-204;16,204;0,408</Coeffs></TU>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="48" Y="224" Size="16" NonZero="17" Energy="18857.2"><Coeffs>145,204;160,-204;129,204;144,-204;128,-204;82,-204;112,-204;65,-204;19,204;34,-408;18,-204;48,-408;2,-204;32,204;1,408;16,204;0,-408</Coeffs></TU>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="64" Y="192" Size="32" NonZero="70" Energy="186624.0"><Coeffs>900,-144;807,-144;838,144;836,-144;773,-144;804,-144;962,144;898,144;896,-144;710,-144;832,-144;768,144;456,144;580,144;516,144;736,144;673,-144;641,-144;672,144;360,144;389,-144;388,144;610,144;547,-144;609,-144;546,144;577,-144;545,-144;513,-144;136,-144;294,-144;292,144;483,-144;451,-288;482,144;450,144;480,-288;386,144;448,144;385,144;416,-288;384,-144;355,-144;323,-144;322,144;353,-144;259,-144;321,144;352,-288;258,288;289,288;257,144;256,-576;39,144;69,144;227,-144;225,144;224,288;130,144;161,144;192,144;129,144;128,-720;35,-144;66,-144;97,-288;96,432;33,-288;64,144;1,-144</Coeffs></TU>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>35</QP>
			<TU X="96" Y="192" Size="32" NonZero="69" Energy="180144.0"><Coeffs>776,144;964,144;740,144;803,144;769,144;614,-144;519,-144;550,-144;737,144;674,-144;641,144;672,144;453,144;484,144;390,-144;389,144;547,144;608,144;545,-144;513,-144;544,144;512,144;358,-144;356,144;293,144;261,144;451,-144;482,144;481,-144;449,-144;480,144;385,-288;416,144;384,288;197,144;133,144;355,-144;291,-144;259,-144;290,144;258,144;289,-144;320,144;257,144;256,-144;4,144;195,-144;226,144;163,144;194,-288;225,144;162,144;193,288;224,-288;130,-144;160,-144;128,432;99,288;98,144;35,144;66,-288;97,144;34,-144;96,-864;2,-288;33,-144;64,288;32,-144;0,-144</Coeffs></TU>
		</CU>
		<CU X="64" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="64" Y="224" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="68" Y="224" Size="4" NonZero="1" Energy="1024.0"><Coeffs>0,1024</Coeffs></TU>
			<TU X="64" Y="228" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="68" Y="228" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="72" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="72" Y="224" Size="8" NonZero="3" Energy="3072.0"><Coeffs>18,512;9,-512;0,-512</Coeffs></TU>
		</CU>
		<CU X="64" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="64" Y="232" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="72" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="72" Y="232" Size="8" NonZero="2" Energy="2048.0"><Coeffs>8,-512;0,-512</Coeffs></TU>
		</CU>
		<CU X="80" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="80" Y="224" Size="8" NonZero="6" Energy="9216.0"><Coeffs>58,-512;50,-512;57,-512;49,-512;32,-512;24,-1024</Coeffs></TU>
		</CU>
		<CU X="88" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="88" Y="224" Size="8" NonZero="5" Energy="5120.0"><Coeffs>32,-512;25,512;1,-512;8,-512;0,512</Coeffs></TU>
		</CU>
		<CU X="80" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="80" Y="232" Size="8" NonZero="1" Energy="1024.0"><Coeffs>1,-512</Coeffs></TU>
		</CU>
		<CU X="88" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="88" Y="232" Size="8" NonZero="1" Energy="1024.0"><Coeffs>16,512</Coeffs></TU>
		</CU>
		<CU X="96" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="96" Y="224" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="100" Y="224" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="96" Y="228" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="100" Y="228" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="104" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="104" Y="224" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="108" Y="224" Size="4" NonZero="3" Energy="3072.0"><Coeffs>13,-1024;12,-1024;0,-1024</Coeffs></TU>
			<TU X="104" Y="228" Size="4" NonZero="3" Energy="3072.0"><Coeffs>8,-1024;4,-1024;0,-1024</Coeffs></TU>
			<TU X="108" Y="228" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="96" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="96" Y="232" Size="8" NonZero="3" Energy="3072.0"><Coeffs>16,-512;8,512;0,-512</Coeffs></TU>
		</CU>
		<CU X="104" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="104" Y="232" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="112" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="112" Y="224" Size="8" NonZero="9" Energy="15360.0"><Coeffs>34,512;48,-512;32,-512;17,512;24,1024;9,-512;16,-1024;1,512;8,512</Coeffs></TU>
		</CU>
		<CU X="120" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="120" Y="224" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="124" Y="224" Size="4" NonZero="1" Energy="1024.0"><Coeffs>0,1024</Coeffs></TU>
			<TU X="120" Y="228" Size="4" NonZero="3" Energy="3072.0"><Coeffs>9,1024;1,-1024;0,-1024</Coeffs></TU>
			<TU X="124" Y="228" Size="4" NonZero="2" Energy="2048.0"><Coeffs>1,-1024;8,1024</Coeffs></TU>
		</CU>
		<CU X="112" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="112" Y="232" Size="8" NonZero="1" Energy="1024.0"><Coeffs>0,512</Coeffs></TU>
		</CU>
		<CU X="120" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="120" Y="232" Size="8" NonZero="1" Energy="1024.0"><Coeffs>0,512</Coeffs></TU>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="128" Y="192" Size="32" NonZero="84" Energy="485376.0"><Coeffs>901,128;900,128;839,-128;838,-128;963,-128;962,128;961,128;898,128;896,-128;743,-128;709,128;740,-128;646,-128;708,128;676,128;835,128;614,128;516,128;707,128;738,128;706,-128;705,-256;640,-256;454,-128;389,128;577,-128;514,256;545,128;576,-128;544,128;512,-384;263,-128;293,128;324,-128;292,128;483,128;481,-128;387,128;480,128;448,-128;385,-128;384,-128;11,-128;73,128;10,-128;72,128;230,-128;167,128;196,-128;291,-128;322,128;321,-128;352,-256;258,128;320,128;257,128;256,-128;71,-128;39,128;68,-128;225,-256;131,-128;162,-256;193,256;224,128;130,-128;161,128;129,256;160,128;128,384;99,128;67,-128;98,256;35,128;97,-128;3,-128;34,128;96,-896;2,-128;33,896;64,256;1,128;32,-1920;0,640</Coeffs></TU>
		</CU>
		<CU X="160" Y="192" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="160" Y="192" Size="16" NonZero="9" Energy="15360.0"><Coeffs>160,-256;129,-256;144,-256;128,-256;49,256;33,-256;48,-512;2,-256;16,-512</Coeffs></TU>
		</CU>
		<CU X="176" Y="192" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="176" Y="192" Size="16" NonZero="11" Energy="22528.0"><Coeffs>241,256;178,256;162,-256;176,256;130,256;113,256;35,-256;48,-256;17,256;16,-512;0,768</Coeffs></TU>
		</CU>
		<CU X="160" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="160" Y="208" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="164" Y="208" Size="4" NonZero="2" Energy="2048.0"><Coeffs>4,-1024;0,1024</Coeffs></TU>
			<TU X="160" Y="212" Size="4" NonZero="3" Energy="6144.0"><Coeffs>12,-1024;4,2048;0,1024</Coeffs></TU>
			<TU X="164" Y="212" Size="4" NonZero="1" Energy="1024.0"><Coeffs>12,1024</Coeffs></TU>
		</CU>
		<CU X="168" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="168" Y="208" Size="8" NonZero="5" Energy="16384.0"><Coeffs>25,512;1,-512;16,-512;8,-1024;0,1536</Coeffs></TU>
		</CU>
		<CU X="160" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="160" Y="216" Size="8" NonZero="8" Energy="14336.0"><Coeffs>56,-512;50,-512;48,512;33,512;25,512;24,-1024;1,-512;0,1024</Coeffs></TU>
		</CU>
		<CU X="168" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="168" Y="216" Size="8" NonZero="4" Energy="7168.0"><Coeffs>26,512;9,512;24,-512;8,-1024</Coeffs></TU>
		</CU>
		<CU X="176" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="176" Y="208" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="180" Y="208" Size="4" NonZero="1" Energy="1024.0"><Coeffs>0,1024</Coeffs></TU>
			<TU X="176" Y="212" Size="4" NonZero="2" Energy="2048.0"><Coeffs>4,1024;0,-1024</Coeffs></TU>
			<TU X="180" Y="212" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="184" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="184" Y="208" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="188" Y="208" Size="4" NonZero="1" Energy="1024.0"><Coeffs>0,1024</Coeffs></TU>
			<TU X="184" Y="212" Size="4" NonZero="2" Energy="5120.0"><Coeffs>4,-1024;0,2048</Coeffs></TU>
			<TU X="188" Y="212" Size="4" NonZero="2" Energy="2048.0"><Coeffs>1,-1024;0,1024</Coeffs></TU>
		</CU>
		<CU X="176" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="176" Y="216" Size="4" NonZero="2" Energy="2048.0"><Coeffs>8,-1024;0,-1024</Coeffs></TU>
			<TU X="180" Y="216" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="176" Y="220" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="180" Y="220" Size="4" NonZero="1" Energy="1024.0"><Coeffs>0,1024</Coeffs></TU>
		</CU>
		<CU X="184" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="184" Y="216" Size="4" NonZero="1" Energy="1024.0"><Coeffs>4,1024</Coeffs></TU>
			<TU X="188" Y="216" Size="4" NonZero="3" Energy="3072.0"><Coeffs>4,1024;1,1024;0,-1024</Coeffs></TU>
			<TU X="184" Y="220" Size="4" NonZero="3" Energy="3072.0"><Coeffs>1,1024;4,1024;0,1024</Coeffs></TU>
			<TU X="188" Y="220" Size="4" NonZero="2" Energy="5120.0"><Coeffs>4,2048;0,-1024</Coeffs></TU>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="128" Y="224" Size="16" NonZero="33" Energy="56857.5"><Coeffs>194,-228;147,228;146,-228;130,-228;160,228;129,228;144,228;128,456;52,228;36,228;5,-228;115,-228;114,228;98,228;113,228;82,228;97,-228;81,-228;96,-456;65,228;80,-228;64,684;51,-228;35,-228;34,456;18,456;33,-456;48,456;17,-228;32,-456;1,228;16,-228;0,684</Coeffs></TU>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="144" Y="224" Size="16" NonZero="19" Energy="22743.0"><Coeffs>146,-228;145,-228;129,-228;36,228;4,228;67,228;112,228;96,228;65,228;80,456;35,228;19,228;49,-228;33,-228;48,228;2,-228;32,228;1,-456;16,-456</Coeffs></TU>
		</CU>
		<CU X="160" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="160" Y="224" Size="8" NonZero="3" Energy="2436.8"><Coeffs>32,456;24,-456;16,456</Coeffs></TU>
		</CU>
		<CU X="168" Y="224" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="168" Y="224" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="172" Y="224" Size="4" NonZero="2" Energy="1624.5"><Coeffs>1,912;0,912</Coeffs></TU>
			<TU X="168" Y="228" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="172" Y="228" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,912</Coeffs></TU>
		</CU>
		<CU X="160" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="160" Y="232" Size="4" NonZero="3" Energy="2436.8"><Coeffs>8,912;4,-912;0,912</Coeffs></TU>
			<TU X="164" Y="232" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,-912</Coeffs></TU>
			<TU X="160" Y="236" Size="4" NonZero="3" Energy="7310.2"><Coeffs>12,912;8,1824;4,1824</Coeffs></TU>
			<TU X="164" Y="236" Size="4" NonZero="2" Energy="1624.5"><Coeffs>4,-912;0,-912</Coeffs></TU>
		</CU>
		<CU X="168" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="168" Y="232" Size="8" NonZero="2" Energy="1624.5"><Coeffs>8,456;0,-456</Coeffs></TU>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="176" Y="224" Size="16" NonZero="13" Energy="21930.8"><Coeffs>161,228;98,-228;67,228;96,-228;50,-228;3,228;18,-228;33,-228;17,-228;32,456;1,228;16,456;0,-684</Coeffs></TU>
		</CU>
		<CU X="192" Y="192" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="192" Y="192" Size="16" NonZero="19" Energy="17869.5"><Coeffs>240,228;84,228;129,228;144,-228;114,-228;98,228;113,-228;67,228;112,228;66,228;81,228;64,228;33,228;48,228;17,-228;32,-228;1,-456;16,228;0,228</Coeffs></TU>
		</CU>
		<CU X="208" Y="192" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="208" Y="192" Size="16" NonZero="29" Energy="62543.2"><Coeffs>148,228;101,-228;100,-228;68,-228;179,-228;177,228;128,-228;4,-228;115,-228;99,228;114,228;98,-228;82,228;97,228;112,-456;66,-228;81,-228;96,228;65,228;64,-228;34,228;49,-456;18,-456;48,684;17,684;32,-228;1,-684;16,-228;0,912</Coeffs></TU>
		</CU>
		<CU X="192" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="192" Y="208" Size="8" NonZero="9" Energy="28428.8"><Coeffs>33,456;40,456;32,-456;18,456;10,-912;2,-456;24,-1824;8,1368;0,456</Coeffs></TU>
		</CU>
		<CU X="200" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="200" Y="208" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,912</Coeffs></TU>
			<TU X="204" Y="208" Size="4" NonZero="1" Energy="3249.0"><Coeffs>8,-1824</Coeffs></TU>
			<TU X="200" Y="212" Size="4" NonZero="3" Energy="21930.8"><Coeffs>8,-912;4,-912;0,-4560</Coeffs></TU>
			<TU X="204" Y="212" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,-912</Coeffs></TU>
		</CU>
		<CU X="192" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="192" Y="216" Size="4" NonZero="2" Energy="13808.2"><Coeffs>4,912;0,-3648</Coeffs></TU>
			<TU X="196" Y="216" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,912</Coeffs></TU>
			<TU X="192" Y="220" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,912</Coeffs></TU>
			<TU X="196" Y="220" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,-912</Coeffs></TU>
		</CU>
		<CU X="200" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="200" Y="216" Size="8" NonZero="1" Energy="812.2"><Coeffs>16,-456</Coeffs></TU>
		</CU>
		<CU X="208" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="208" Y="208" Size="4" NonZero="2" Energy="1624.5"><Coeffs>4,912;0,912</Coeffs></TU>
			<TU X="212" Y="208" Size="4" NonZero="4" Energy="3249.0"><Coeffs>12,-912;8,912;4,-912;0,912</Coeffs></TU>
			<TU X="208" Y="212" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="212" Y="212" Size="4" NonZero="1" Energy="3249.0"><Coeffs>0,-1824</Coeffs></TU>
		</CU>
		<CU X="216" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="216" Y="208" Size="4" NonZero="2" Energy="1624.5"><Coeffs>9,912;1,-912</Coeffs></TU>
			<TU X="220" Y="208" Size="4" NonZero="1" Energy="3249.0"><Coeffs>0,-1824</Coeffs></TU>
			<TU X="216" Y="212" Size="4" NonZero="4" Energy="3249.0"><Coeffs>12,-912;8,-912;4,912;0,912</Coeffs></TU>
			<TU X="220" Y="212" Size="4" NonZero="2" Energy="1624.5"><Coeffs>4,-912;0,912</Coeffs></TU>
		</CU>
		<CU X="208" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="208" Y="216" Size="8" NonZero="2" Energy="4061.2"><Coeffs>1,456;0,-912</Coeffs></TU>
		</CU>
		<CU X="216" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="216" Y="216" Size="8" NonZero="2" Energy="1624.5"><Coeffs>16,456;8,456</Coeffs></TU>
		</CU>
		<CU X="224" Y="192" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="224" Y="192" Size="16" NonZero="28" Energy="66604.5"><Coeffs>163,228;178,-228;177,228;146,228;161,-228;176,228;98,-228;67,-228;82,228;97,228;112,456;66,-456;96,-228;64,684;51,228;35,-228;50,-228;19,228;49,-228;18,684;33,228;48,-228;2,-456;17,-912;32,228;1,456;16,684;0,456</Coeffs></TU>
		</CU>
		<CU X="240" Y="192" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="240" Y="192" Size="8" NonZero="13" Energy="12996.0"><Coeffs>34,456;48,456;32,-456;27,456;25,-456;10,-456;17,456;24,456;2,456;16,456;1,-912;8,456;0,-456</Coeffs></TU>
		</CU>
		<CU X="248" Y="192" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="248" Y="192" Size="8" NonZero="5" Energy="15432.8"><Coeffs>26,-456;24,912;16,1368;9,-912;0,-456</Coeffs></TU>
		</CU>
		<CU X="240" Y="200" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="240" Y="200" Size="4" NonZero="2" Energy="4061.2"><Coeffs>12,912;8,1824</Coeffs></TU>
			<TU X="244" Y="200" Size="4" NonZero="4" Energy="5685.8"><Coeffs>12,912;8,912;4,1824;0,912</Coeffs></TU>
			<TU X="240" Y="204" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,-912</Coeffs></TU>
			<TU X="244" Y="204" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,912</Coeffs></TU>
		</CU>
		<CU X="248" Y="200" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>33</QP>
			<TU X="248" Y="200" Size="4" NonZero="1" Energy="812.2"><Coeffs>4,912</Coeffs></TU>
			<TU X="252" Y="200" Size="4" NonZero="1" Energy="812.2"><Coeffs>4,-912</Coeffs></TU>
			<TU X="248" Y="204" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,-912</Coeffs></TU>
			<TU X="252" Y="204" Size="4" NonZero="1" Energy="812.2"><Coeffs>0,-912</Coeffs></TU>
		</CU>
		<CU X="224" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="224" Y="208" Size="8" NonZero="6" Energy="4873.5"><Coeffs>26,456;18,456;2,-456;17,-456;24,-456;8,456</Coeffs></TU>
		</CU>
		<CU X="232" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="232" Y="208" Size="8" NonZero="2" Energy="1624.5"><Coeffs>9,-456;0,456</Coeffs></TU>
		</CU>
		<CU X="224" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="224" Y="216" Size="8" NonZero="1" Energy="812.2"><Coeffs>8,456</Coeffs></TU>
		</CU>
		<CU X="232" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>33</QP>
			<TU X="232" Y="216" Size="8" NonZero="1" Energy="812.2"><Coeffs>16,-456</Coeffs></TU>
		</CU>
		<CU X="240" Y="208" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>33</QP>
			<TU X="240" Y="208" Size="16" NonZero="7" Energy="5685.8"><Coeffs>81,-228;65,228;18,228;48,-228;1,-228;16,-228;0,-228</Coeffs></TU>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="192" Y="224" Size="16" NonZero="13" Energy="20157.8"><Coeffs>114,204;82,-204;97,-204;66,-204;65,204;64,204;50,204;33,-204;17,-204;32,-204;1,204;16,408;0,-816</Coeffs></TU>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="208" Y="224" Size="16" NonZero="6" Energy="3901.5"><Coeffs>64,204;34,204;48,204;17,-204;32,204;1,-204</Coeffs></TU>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="224" Y="224" Size="16" NonZero="8" Energy="9103.5"><Coeffs>80,-204;19,-204;33,-204;48,-408;32,204;1,204;16,408;0,-204</Coeffs></TU>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="240" Y="224" Size="16" NonZero="4" Energy="6502.5"><Coeffs>64,204;48,-204;16,408;0,-408</Coeffs></TU>
		</CU>
		<CU X="256" Y="192" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="256" Y="192" Size="8" NonZero="6" Energy="11054.2"><Coeffs>41,-408;32,408;24,408;16,-408;8,816;0,-1224</Coeffs></TU>
		</CU>
		<CU X="264" Y="192" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="264" Y="192" Size="8" NonZero="7" Energy="10404.0"><Coeffs>32,408;17,-408;9,-408;24,408;16,816;8,816;0,-816</Coeffs></TU>
		</CU>
		<CU X="256" Y="200" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="256" Y="200" Size="8" NonZero="2" Energy="3251.2"><Coeffs>16,408;0,-816</Coeffs></TU>
		</CU>
		<CU X="264" Y="200" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="264" Y="200" Size="8" NonZero="2" Energy="3251.2"><Coeffs>1,408;0,-816</Coeffs></TU>
		</CU>
		<CU X="272" Y="192" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="272" Y="192" Size="8" NonZero="3" Energy="1950.8"><Coeffs>1,-408;8,408;0,-408</Coeffs></TU>
		</CU>
		<CU X="280" Y="192" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="280" Y="192" Size="8" NonZero="6" Energy="3901.5"><Coeffs>32,408;17,408;9,408;1,408;16,408;0,-408</Coeffs></TU>
		</CU>
		<CU X="272" Y="200" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="272" Y="200" Size="8" NonZero="2" Energy="1300.5"><Coeffs>9,-408;8,408</Coeffs></TU>
		</CU>
		<CU X="280" Y="200" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
			<TU X="280" Y="200" Size="8" NonZero="1" Energy="650.2"><Coeffs>0,-408</Coeffs></TU>
		</CU>
		<CU X="256" Y="208" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="256" Y="208" Size="16" NonZero="6" Energy="3901.5"><Coeffs>112,204;96,204;33,-204;48,-204;17,-204;1,204</Coeffs></TU>
		</CU>
		<CU X="272" Y="208" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="272" Y="208" Size="16" NonZero="6" Energy="3901.5"><Coeffs>64,-204;33,204;48,-204;17,204;32,-204;0,-204</Coeffs></TU>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="288" Y="192" Size="32" NonZero="19" Energy="49419.0"><Coeffs>353,102;289,102;226,-102;194,-102;225,102;162,-102;224,102;192,102;129,204;160,-102;97,102;34,102;65,-306;96,-408;33,-102;64,306;1,306;32,102;0,-408</Coeffs></TU>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="256" Y="224" Size="16" NonZero="1" Energy="650.2"><Coeffs>32,204</Coeffs></TU>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="272" Y="224" Size="16" NonZero="2" Energy="3251.2"><Coeffs>48,204;0,-408</Coeffs></TU>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="288" Y="224" Size="16" NonZero="4" Energy="4551.8"><Coeffs>2,-204;1,204;16,408;0,-204</Coeffs></TU>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="304" Y="224" Size="16" NonZero="5" Energy="5202.0"><Coeffs>96,204;33,-204;48,204;32,408;16,-204</Coeffs></TU>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="320" Y="192" Size="32" NonZero="24" Energy="33162.8"><Coeffs>289,102;288,-102;70,102;226,102;225,102;131,-102;224,-204;130,102;161,102;192,-102;160,-102;128,-204;99,102;98,-102;97,102;34,-102;65,204;96,-102;2,102;33,-102;64,-408;1,-102;32,204;0,-102</Coeffs></TU>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="352" Y="192" Size="32" NonZero="24" Energy="55921.5"><Coeffs>164,102;290,-102;352,102;289,102;288,102;256,-102;100,-102;36,102;226,-102;225,102;162,-102;130,-102;129,-102;128,306;98,-102;34,102;65,102;96,-204;2,204;33,-204;64,-408;1,-510;32,-204;0,204</Coeffs></TU>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="320" Y="224" Size="16" NonZero="4" Energy="2601.0"><Coeffs>64,204;17,-204;32,-204;16,204</Coeffs></TU>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>32</QP>
			<TU X="336" Y="224" Size="16" NonZero="2" Energy="1300.5"><Coeffs>32,204;16,204</Coeffs></TU>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="352" Y="224" Size="16" NonZero="6" Energy="7593.8"><Coeffs>112,180;18,180;17,180;1,-360;16,-360;0,360</Coeffs></TU>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>31</QP>
			<TU X="368" Y="224" Size="16" NonZero="5" Energy="4050.0"><Coeffs>65,-180;33,-180;48,180;1,180;0,-360</Coeffs></TU>
		</CU>
		<CU X="384" Y="192" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="384" Y="192" Size="16" NonZero="4" Energy="25600.0"><Coeffs>32,256;1,-512;16,-512;0,1024</Coeffs></TU>
		</CU>
		<CU X="400" Y="192" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="400" Y="192" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="408" Y="192" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="408" Y="192" Size="8" NonZero="1" Energy="1024.0"><Coeffs>0,512</Coeffs></TU>
		</CU>
		<CU X="400" Y="200" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="400" Y="200" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="404" Y="200" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="400" Y="204" Size="4" NonZero="2" Energy="5120.0"><Coeffs>4,1024;0,2048</Coeffs></TU>
			<TU X="404" Y="204" Size="4" NonZero="1" Energy="1024.0"><Coeffs>0,1024</Coeffs></TU>
		</CU>
		<CU X="408" Y="200" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="408" Y="200" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="412" Y="200" Size="4" NonZero="1" Energy="1024.0"><Coeffs>0,1024</Coeffs></TU>
			<TU X="408" Y="204" Size="4" NonZero="3" Energy="6144.0"><Coeffs>5,-1024;4,1024;0,2048</Coeffs></TU>
			<TU X="412" Y="204" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="384" Y="208" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="384" Y="208" Size="16" NonZero="6" Energy="6144.0"><Coeffs>48,256;17,-256;32,256;1,-256;16,256;0,256</Coeffs></TU>
		</CU>
		<CU X="400" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>34</QP>
			<TU X="400" Y="208" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="404" Y="208" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="400" Y="212" Size="4" NonZero="0" Energy="0.0"/>
			<TU X="404" Y="212" Size="4" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="408" Y="208" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="408" Y="208" Size="8" NonZero="5" Energy="5120.0"><Coeffs>32,512;9,512;1,512;24,512;16,512</Coeffs></TU>
		</CU>
		<CU X="400" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="400" Y="216" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="408" Y="216" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>34</QP>
			<TU X="408" Y="216" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="384" Y="224" Size="16" NonZero="2" Energy="2048.0"><Coeffs>32,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>34</QP>
			<TU X="400" Y="224" Size="16" NonZero="3" Energy="6144.0"><Coeffs>48,-256;32,512;16,256</Coeffs></TU>
		</CU>
	</Slice>
	<Slice poc="4" QP="38">
		<SliceType>SLICE_TYPE_P</SliceType>
		<Bytes>1413</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="0" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="32" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="0" Y="32" Size="32" NonZero="41" Energy="87723.0"><Coeffs>772,-114;834,114;800,228;768,-228;674,114;705,-114;736,114;610,114;578,-114;577,-114;545,114;482,-114;418,114;386,-114;164,-114;354,114;322,-114;353,-114;321,228;352,-342;289,-228;320,456;257,114;256,114;4,-114;194,114;225,-228;162,-114;193,228;224,-114;161,-228;129,114;160,-114;65,-228;96,114;2,-114;33,228;64,-228;1,-342;32,228;0,-228</Coeffs></TU>
			<TU X="32" Y="32" Size="32" NonZero="23" Energy="21118.5"><Coeffs>995,114;707,114;705,-114;640,-114;386,-114;354,114;290,114;321,-114;352,-114;289,114;320,-114;257,-114;288,114;256,-114;195,-114;225,114;192,-114;97,-114;65,114;33,-228;64,114;1,114;32,-114</Coeffs></TU>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="64" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="96" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="64" Y="32" Size="32" NonZero="13" Energy="12996.0"><Coeffs>608,114;576,-114;260,-114;353,-114;321,114;352,-114;320,114;224,-114;97,-114;34,114;65,228;2,-114;32,114</Coeffs></TU>
			<TU X="96" Y="32" Size="32" NonZero="4" Energy="3249.0"><Coeffs>192,114;160,-114;64,-114;32,114</Coeffs></TU>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="160" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="160" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="224" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="192" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="224" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="352" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="320" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="352" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="0" Y="64" Size="16" NonZero="11" Energy="27200.0"><Coeffs>193,320;208,-320;177,320;176,320;128,640;112,320;81,320;34,-320;48,320;1,-320;0,-640</Coeffs></TU>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="16" Y="64" Size="16" NonZero="5" Energy="12800.0"><Coeffs>192,320;144,-320;112,320;48,-320;32,640</Coeffs></TU>
		</CU>
		<CU X="0" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-24</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="0" Y="80" Size="16" NonZero="10" Energy="25600.0"><Coeffs>209,-320;146,320;160,320;144,-320;112,320;80,-640;33,-320;48,320;32,-640;1,-320</Coeffs></TU>
		</CU>
		<CU X="16" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="16" Y="80" Size="16" NonZero="12" Energy="19200.0"><Coeffs>179,320;161,320;176,320;145,-320;144,-320;114,320;98,-320;34,320;49,320;48,320;2,320;1,-320</Coeffs></TU>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="32" Y="64" Size="32" NonZero="21" Energy="27216.0"><Coeffs>835,-144;769,-144;800,-144;738,144;705,144;388,-144;545,144;419,144;450,-144;418,144;385,-144;384,-144;132,144;290,144;321,144;352,144;5,144;194,-144;131,144;193,144;130,144</Coeffs></TU>
		</CU>
		<CU X="0" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="96" Size="16" NonZero="13" Energy="24624.0"><Coeffs>160,-288;144,-576;4,288;112,288;96,288;64,-288;51,288;35,288;19,288;48,288;32,576;1,288;0,288</Coeffs></TU>
		</CU>
		<CU X="16" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="16" Y="96" Size="16" NonZero="3" Energy="3888.0"><Coeffs>34,-288;32,288;0,-288</Coeffs></TU>
		</CU>
		<CU X="0" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="112" Size="16" NonZero="11" Energy="22032.0"><Coeffs>176,288;115,288;112,-288;96,-576;64,-288;19,288;48,288;17,-288;32,-288;1,288;16,-576</Coeffs></TU>
		</CU>
		<CU X="16" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="16" Y="112" Size="16" NonZero="3" Energy="3888.0"><Coeffs>35,-288;19,-288;1,-288</Coeffs></TU>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="32" Y="96" Size="32" NonZero="17" Energy="17408.0"><Coeffs>928,128;516,-128;640,128;422,-128;325,-128;165,-128;353,128;321,128;71,-128;39,-128;69,-128;225,-128;224,-128;128,-128;98,128;2,-128;0,-128</Coeffs></TU>
		</CU>
		<CU X="64" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="64" Y="64" Size="32" NonZero="21" Energy="33600.0"><Coeffs>960,160;739,160;706,160;674,-160;389,160;611,-160;546,-160;514,-160;544,160;451,-160;416,160;322,-160;256,160;100,-160;227,-160;225,-160;224,-160;99,160;98,160;96,-160;33,160</Coeffs></TU>
		</CU>
		<CU X="96" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="96" Y="64" Size="32" NonZero="30" Energy="42768.0"><Coeffs>805,-144;708,144;864,144;800,144;609,-144;513,144;295,144;294,144;324,-144;481,-144;449,144;416,-144;166,-144;355,144;323,-144;290,-144;258,144;320,-144;257,144;5,144;227,-144;194,144;131,144;129,-144;128,-144;98,-144;66,-144;34,-144;1,-144;32,288</Coeffs></TU>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-65</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="64" Y="96" Size="32" NonZero="9" Energy="9216.0"><Coeffs>643,-128;421,-128;452,-128;419,-128;480,-128;448,-128;384,128;256,-128;0,-128</Coeffs></TU>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="128" Y="64" Size="32" NonZero="18" Energy="23328.0"><Coeffs>995,-144;740,144;867,-144;865,144;802,-144;770,144;801,-144;643,144;484,144;390,144;452,-144;420,144;417,-144;416,-144;166,144;259,144;289,144;256,-144</Coeffs></TU>
		</CU>
		<CU X="160" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-66</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="160" Y="64" Size="32" NonZero="12" Energy="12288.0"><Coeffs>960,-128;678,128;768,128;388,128;609,-128;545,128;451,128;256,-128;194,128;129,128;66,-128;32,128</Coeffs></TU>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-66</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="160" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-66</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="192" Y="64" Size="16" NonZero="3" Energy="2436.8"><Coeffs>160,228;32,-228;16,228</Coeffs></TU>
		</CU>
		<CU X="208" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="208" Y="64" Size="16" NonZero="7" Energy="5685.8"><Coeffs>97,228;112,-228;65,-228;34,-228;49,-228;1,228;0,228</Coeffs></TU>
		</CU>
		<CU X="192" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="192" Y="80" Size="16" NonZero="5" Energy="4061.2"><Coeffs>178,228;162,228;177,228;161,228;176,-228</Coeffs></TU>
		</CU>
		<CU X="208" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="224" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="192" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="208" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="192" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="192" Y="112" Size="16" NonZero="13" Energy="13312.0"><Coeffs>240,256;194,-256;69,-256;177,256;115,256;113,-256;97,256;64,256;33,-256;2,-256;17,256;32,-256;16,-256</Coeffs></TU>
		</CU>
		<CU X="208" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="208" Y="112" Size="16" NonZero="18" Energy="27648.0"><Coeffs>148,256;240,256;192,256;116,-256;178,-256;162,-256;160,-256;114,-256;113,256;67,256;97,-256;112,512;66,512;96,-256;18,-256;2,512;17,-256;0,-256</Coeffs></TU>
		</CU>
		<CU X="224" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="224" Y="96" Size="16" NonZero="1" Energy="1024.0"><Coeffs>32,-256</Coeffs></TU>
		</CU>
		<CU X="240" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
		</CU>
		<CU X="224" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="224" Y="112" Size="16" NonZero="9" Energy="9216.0"><Coeffs>163,-256;176,256;82,-256;112,-256;64,-256;51,256;35,-256;18,-256;33,256</Coeffs></TU>
		</CU>
		<CU X="240" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="240" Y="112" Size="8" NonZero="2" Energy="2048.0"><Coeffs>24,512;8,512</Coeffs></TU>
		</CU>
		<CU X="248" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="248" Y="112" Size="8" NonZero="3" Energy="3072.0"><Coeffs>40,512;32,-512;16,-512</Coeffs></TU>
		</CU>
		<CU X="240" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-63</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="240" Y="120" Size="8" NonZero="1" Energy="1024.0"><Coeffs>0,-512</Coeffs></TU>
		</CU>
		<CU X="248" Y="120" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-63</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-63</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="256" Y="64" Size="32" NonZero="7" Energy="7168.0"><Coeffs>931,-128;962,-128;930,128;961,128;801,128;545,-128;322,128</Coeffs></TU>
			<TU X="288" Y="64" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="256" Y="96" Size="32" NonZero="52" Energy="59392.0"><Coeffs>932,-128;992,-128;929,128;552,128;708,128;834,-128;770,-128;768,-128;674,-128;736,-128;641,-128;640,128;360,-128;484,128;452,-128;388,-128;578,128;546,128;544,-128;358,128;293,-128;324,-128;260,128;419,-128;386,-128;417,-128;448,-128;385,128;384,-256;196,128;355,128;291,128;353,-256;259,128;352,128;101,-128;7,128;38,-128;69,-128;163,-128;225,128;192,128;129,-128;128,-128;99,-128;98,-128;35,128;66,128;34,128;96,-128;2,-128;64,128</Coeffs></TU>
			<TU X="288" Y="96" Size="32" NonZero="50" Energy="57344.0"><Coeffs>963,128;899,-128;961,-128;708,128;835,-128;613,128;738,128;736,-128;642,128;641,-128;672,-128;640,128;455,-128;423,-128;515,-128;576,128;359,128;295,128;293,128;324,128;450,-128;386,-128;448,-128;385,-128;416,-128;384,128;105,-128;199,-128;228,-128;132,-128;354,128;322,-128;259,-128;321,128;289,-128;320,-128;257,128;288,256;256,-256;70,-128;100,128;36,-128;4,128;226,-128;161,-128;192,128;129,128;2,-128;64,128;32,-128</Coeffs></TU>
		</CU>
		<CU X="320" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-63</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="336" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="320" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-63</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="320" Y="80" Size="16" NonZero="5" Energy="5120.0"><Coeffs>177,256;161,-256;128,-256;112,256;16,256</Coeffs></TU>
		</CU>
		<CU X="336" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="336" Y="80" Size="16" NonZero="11" Energy="11264.0"><Coeffs>193,256;98,-256;113,256;97,-256;112,-256;80,-256;34,256;49,256;33,-256;17,256;1,-256</Coeffs></TU>
		</CU>
		<CU X="352" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="368" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="352" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="352" Y="80" Size="16" NonZero="8" Energy="8192.0"><Coeffs>192,256;128,256;81,-256;3,256;18,256;2,-256;16,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="368" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="368" Y="80" Size="16" NonZero="6" Energy="6144.0"><Coeffs>224,256;83,-256;113,-256;82,-256;48,256;32,-256</Coeffs></TU>
		</CU>
		<CU X="320" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-57</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="320" Y="96" Size="32" NonZero="16" Energy="24624.0"><Coeffs>992,-144;577,-144;260,-144;197,144;257,-144;101,144;37,-144;68,-144;131,-144;193,144;161,144;192,144;35,-144;65,-288;64,-144;0,-144</Coeffs></TU>
		</CU>
		<CU X="352" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="352" Y="96" Size="16" NonZero="7" Energy="11200.0"><Coeffs>208,-320;112,320;96,320;18,-320;48,-320;16,-320;0,320</Coeffs></TU>
		</CU>
		<CU X="368" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="368" Y="96" Size="8" NonZero="2" Energy="3200.0"><Coeffs>25,640;17,640</Coeffs></TU>
		</CU>
		<CU X="376" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="376" Y="96" Size="8" NonZero="1" Energy="1600.0"><Coeffs>1,-640</Coeffs></TU>
		</CU>
		<CU X="368" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="376" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="376" Y="104" Size="8" NonZero="1" Energy="1600.0"><Coeffs>9,640</Coeffs></TU>
		</CU>
		<CU X="352" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="368" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="368" Y="112" Size="16" NonZero="7" Energy="11200.0"><Coeffs>241,-320;240,-320;194,-320;130,320;160,320;128,-320;0,320</Coeffs></TU>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="384" Y="64" Size="32" NonZero="3" Energy="3888.0"><Coeffs>321,144;130,-144;32,144</Coeffs></TU>
		</CU>
		<CU X="384" Y="96" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="392" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="392" Y="96" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="384" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="384" Y="104" Size="8" NonZero="1" Energy="2025.0"><Coeffs>8,-720</Coeffs></TU>
		</CU>
		<CU X="392" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="400" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-68</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="384" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="384" Y="112" Size="16" NonZero="6" Energy="12150.0"><Coeffs>128,360;97,-360;49,360;48,-360;2,-360;16,360</Coeffs></TU>
		</CU>
		<CU X="400" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-68</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="400" Y="112" Size="16" NonZero="2" Energy="4050.0"><Coeffs>17,360;16,360</Coeffs></TU>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="128" Size="32" NonZero="38" Energy="82944.0"><Coeffs>678,-144;769,-144;800,-144;672,144;360,-144;328,-144;611,144;578,144;546,144;514,144;545,-144;576,-288;544,-432;512,-144;200,144;418,-144;480,288;386,-144;417,288;134,-144;196,-144;320,-144;256,288;226,144;163,144;225,144;131,-144;193,144;130,144;192,-144;129,144;99,144;98,-144;35,-144;96,-144;1,-144;32,288;0,-288</Coeffs></TU>
			<TU X="32" Y="128" Size="32" NonZero="65" Energy="99792.0"><Coeffs>869,144;961,144;834,-144;802,144;864,-144;800,144;614,144;581,144;706,144;674,-144;736,144;642,-288;673,144;704,-144;672,-144;640,-144;455,144;486,-144;422,144;452,-144;420,144;388,144;610,144;578,-144;608,-144;514,144;513,144;544,144;512,288;200,-144;359,144;358,-144;326,144;263,144;262,-144;261,-288;481,144;386,-144;448,-144;104,-144;199,144;167,144;198,144;166,-144;134,-144;354,144;259,144;290,-144;258,144;288,288;103,144;71,-144;39,-144;70,144;100,-144;227,144;194,-144;193,-144;161,-144;192,-144;128,144;98,144;66,-144;1,-144;32,144</Coeffs></TU>
			<TU X="0" Y="160" Size="32" NonZero="90" Energy="213840.0"><Coeffs>904,144;871,-144;839,144;774,-144;836,144;931,144;899,-144;961,-144;898,144;929,-144;960,-144;897,288;928,-144;896,144;742,144;679,144;710,-144;678,144;867,144;835,-144;833,144;770,144;801,144;800,144;395,144;517,-144;548,-144;516,144;738,-144;675,-144;737,-288;705,144;673,144;329,144;360,-144;390,144;452,-144;579,144;610,144;547,-144;609,144;515,144;577,-432;545,288;576,-288;513,-288;544,288;512,-432;137,-144;356,-144;483,144;451,-144;387,-144;480,-144;386,-144;385,-144;384,-432;9,144;197,-144;134,-144;196,-144;323,144;353,288;321,-288;352,144;289,144;320,-288;257,-288;288,144;256,-144;39,144;7,-144;37,-144;68,144;5,-144;225,144;162,-144;193,-288;161,-288;192,-144;129,-144;160,-288;128,-144;98,288;97,288;65,144;96,144;2,-144;1,-288;0,-288</Coeffs></TU>
			<TU X="32" Y="160" Size="32" NonZero="50" Energy="64800.0"><Coeffs>903,144;996,-144;902,-144;837,144;993,-144;930,-144;992,-144;898,144;897,-144;711,144;646,144;708,-144;867,144;835,-144;801,144;769,-144;800,-144;707,144;706,144;705,-144;736,-144;673,-144;641,144;672,-144;421,144;388,144;610,144;608,-144;545,144;544,144;359,-144;327,144;356,-144;417,144;416,144;384,-144;8,-144;355,-144;353,144;321,-144;257,144;70,144;101,144;227,144;226,-144;193,144;192,144;98,-144;34,144;65,-144</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-65</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="64" Y="128" Size="16" NonZero="8" Energy="10368.0"><Coeffs>176,-288;130,-288;129,-288;96,288;80,-288;19,288;34,288;17,-288</Coeffs></TU>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-65</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="80" Y="128" Size="16" NonZero="6" Energy="7776.0"><Coeffs>81,-288;65,288;64,-288;18,-288;16,288;0,-288</Coeffs></TU>
		</CU>
		<CU X="64" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-65</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="80" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-65</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="80" Y="144" Size="16" NonZero="23" Energy="37584.0"><Coeffs>211,288;241,288;208,-288;162,-288;177,288;176,-288;145,-288;128,-288;114,288;83,-288;113,-288;97,576;112,-288;81,288;96,-288;80,576;51,-288;50,288;34,288;3,288;33,-288;32,-288;16,-288</Coeffs></TU>
		</CU>
		<CU X="96" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="96" Y="128" Size="32" NonZero="46" Energy="67392.0"><Coeffs>994,-144;993,-144;897,-144;678,144;709,-144;740,-144;676,144;802,-144;769,144;800,-144;612,-144;706,144;673,144;299,144;423,-144;610,144;578,288;515,-144;514,-144;327,-144;326,-144;263,-144;260,144;416,144;229,-144;166,-144;197,-144;228,144;196,144;133,144;355,144;354,-144;291,-144;352,144;289,-144;288,-288;71,144;227,144;162,-144;161,-144;192,-144;160,144;128,144;96,144;64,-144;0,-144</Coeffs></TU>
		</CU>
		<CU X="64" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-53</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="80" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="64" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="64" Y="176" Size="16" NonZero="14" Energy="22032.0"><Coeffs>163,-288;162,288;176,288;130,288;52,-288;4,288;98,288;66,288;96,-288;65,288;80,288;64,288;16,288;0,-576</Coeffs></TU>
		</CU>
		<CU X="80" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="80" Y="176" Size="16" NonZero="22" Energy="42768.0"><Coeffs>133,-288;148,288;195,288;84,-288;162,288;161,-288;176,-288;145,-288;160,288;129,864;52,-288;4,288;114,-288;67,288;82,288;80,288;64,-288;19,-288;34,-576;49,288;48,-288;32,288</Coeffs></TU>
		</CU>
		<CU X="96" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-53</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="112" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-53</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="96" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="96" Y="176" Size="16" NonZero="22" Energy="35200.0"><Coeffs>225,320;194,320;193,-320;192,320;100,-320;147,320;162,320;146,-320;130,-320;145,-320;5,-320;115,-320;98,320;97,320;112,-320;80,-320;35,-320;50,-320;49,320;18,320;2,320;32,320</Coeffs></TU>
		</CU>
		<CU X="112" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="112" Y="176" Size="16" NonZero="13" Energy="25600.0"><Coeffs>132,320;194,320;147,-320;162,640;146,320;129,-320;144,320;128,-320;112,-320;96,-320;50,-320;33,320;16,-320</Coeffs></TU>
		</CU>
		<CU X="128" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="128" Y="128" Size="32" NonZero="35" Energy="56000.0"><Coeffs>776,-160;772,160;995,-160;994,160;617,160;771,160;550,-160;737,160;705,-160;673,-160;297,-160;484,-160;420,160;546,160;513,160;232,-160;169,-160;356,-160;481,160;387,160;449,160;480,160;416,-160;384,160;8,-160;229,160;101,-160;7,160;68,-160;224,160;192,160;66,-160;65,160;1,-160;32,160</Coeffs></TU>
		</CU>
		<CU X="160" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="160" Y="128" Size="32" NonZero="50" Energy="64800.0"><Coeffs>932,144;869,144;899,-144;929,144;676,144;644,-144;866,-144;771,-144;801,-144;581,-144;706,144;705,144;642,-144;328,-144;487,-144;455,144;485,-144;452,-144;420,-144;515,144;513,-144;544,-144;170,144;359,-144;263,-144;294,144;293,144;387,144;480,-144;385,-144;384,144;104,-144;196,-144;133,-144;132,144;352,144;71,-144;38,-144;69,144;100,144;227,144;225,-144;162,-144;224,-144;192,144;128,144;67,-144;98,144;97,144;65,144</Coeffs></TU>
		</CU>
		<CU X="128" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-53</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="144" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="144" Y="160" Size="16" NonZero="2" Energy="3200.0"><Coeffs>195,-320;192,320</Coeffs></TU>
		</CU>
		<CU X="128" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="128" Y="176" Size="16" NonZero="18" Energy="28800.0"><Coeffs>182,-320;150,320;211,320;224,320;208,-320;129,320;4,320;114,320;98,320;96,-320;80,320;18,-320;33,320;48,-320;17,-320;1,-320;16,320;0,-320</Coeffs></TU>
		</CU>
		<CU X="144" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="144" Y="176" Size="16" NonZero="28" Energy="62400.0"><Coeffs>210,-320;225,320;240,320;209,-320;224,-320;178,320;147,320;162,320;177,-320;160,-640;129,-320;144,320;36,-320;99,-320;113,320;81,-320;96,-320;80,320;64,320;19,-320;34,-320;49,960;33,-320;48,-320;2,320;17,-320;32,320;16,-320</Coeffs></TU>
		</CU>
		<CU X="160" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-53</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="176" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="176" Y="160" Size="16" NonZero="6" Energy="7776.0"><Coeffs>116,-288;128,288;114,288;66,288;49,-288;33,288</Coeffs></TU>
		</CU>
		<CU X="160" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="160" Y="176" Size="16" NonZero="19" Energy="24624.0"><Coeffs>180,288;134,288;177,288;131,-288;146,-288;161,288;145,-288;53,-288;112,288;96,288;64,-288;18,288;33,-288;48,-288;2,288;17,288;32,-288;1,288;16,288</Coeffs></TU>
		</CU>
		<CU X="176" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="176" Y="176" Size="16" NonZero="5" Energy="6480.0"><Coeffs>64,-288;18,-288;48,-288;32,288;1,288</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="192" Y="128" Size="16" NonZero="8" Energy="10368.0"><Coeffs>195,288;178,288;129,288;66,-288;65,-288;19,-288;16,-288;0,-288</Coeffs></TU>
		</CU>
		<CU X="208" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="208" Y="128" Size="16" NonZero="15" Energy="19440.0"><Coeffs>163,-288;178,288;162,288;145,288;160,288;128,288;52,288;67,288;82,288;50,-288;19,288;49,288;18,-288;33,288;1,288</Coeffs></TU>
		</CU>
		<CU X="192" Y="144" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-41</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="200" Y="144" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-41</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="200" Y="144" Size="8" NonZero="1" Energy="5184.0"><Coeffs>0,1152</Coeffs></TU>
		</CU>
		<CU X="192" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="192" Y="152" Size="8" NonZero="1" Energy="1296.0"><Coeffs>0,-576</Coeffs></TU>
		</CU>
		<CU X="200" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-56</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="208" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-56</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="224" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-56</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="232" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="232" Y="128" Size="8" NonZero="5" Energy="10368.0"><Coeffs>40,576;18,576;24,576;2,576;16,-1152</Coeffs></TU>
		</CU>
		<CU X="224" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="224" Y="136" Size="8" NonZero="4" Energy="5184.0"><Coeffs>3,576;9,-576;1,576;0,576</Coeffs></TU>
		</CU>
		<CU X="232" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-56</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="240" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="240" Y="128" Size="16" NonZero="9" Energy="11664.0"><Coeffs>210,288;146,-288;99,288;97,288;96,-288;49,288;3,288;48,288;2,288</Coeffs></TU>
		</CU>
		<CU X="224" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="224" Y="144" Size="16" NonZero="2" Energy="2592.0"><Coeffs>160,288;50,288</Coeffs></TU>
		</CU>
		<CU X="240" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-55</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="240" Y="144" Size="16" NonZero="5" Energy="6480.0"><Coeffs>65,288;80,-288;18,-288;17,-288;0,-288</Coeffs></TU>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-54</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="192" Y="160" Size="32" NonZero="20" Energy="20480.0"><Coeffs>648,-128;772,128;897,-128;801,-128;737,-128;642,128;641,128;640,128;513,-128;448,-128;354,-128;320,-128;257,128;256,128;71,128;227,128;131,-128;161,128;128,128;66,128</Coeffs></TU>
		</CU>
		<CU X="224" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="224" Y="160" Size="8" NonZero="6" Energy="6144.0"><Coeffs>40,-512;10,512;17,512;24,512;16,-512;8,-512</Coeffs></TU>
		</CU>
		<CU X="232" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-55</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="232" Y="160" Size="8" NonZero="6" Energy="6144.0"><Coeffs>50,-512;26,512;9,512;16,512;1,512;8,-512</Coeffs></TU>
		</CU>
		<CU X="224" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="224" Y="168" Size="8" NonZero="3" Energy="3072.0"><Coeffs>24,512;8,-512;0,-512</Coeffs></TU>
		</CU>
		<CU X="232" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="232" Y="168" Size="8" NonZero="9" Energy="9216.0"><Coeffs>57,-512;56,-512;34,-512;41,512;40,-512;32,512;10,-512;17,512;1,-512</Coeffs></TU>
		</CU>
		<CU X="240" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-55</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="240" Y="160" Size="16" NonZero="6" Energy="6144.0"><Coeffs>146,256;51,-256;2,256;17,-256;32,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="224" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-54</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="224" Y="176" Size="16" NonZero="12" Energy="12288.0"><Coeffs>226,256;210,-256;194,256;224,-256;192,-256;130,-256;35,-256;50,256;34,256;18,256;17,-256;32,256</Coeffs></TU>
		</CU>
		<CU X="240" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-52</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="240" Y="176" Size="16" NonZero="6" Energy="6144.0"><Coeffs>224,256;176,-256;160,256;82,256;96,256;48,256</Coeffs></TU>
		</CU>
		<CU X="256" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-56</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="264" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="264" Y="128" Size="8" NonZero="1" Energy="1296.0"><Coeffs>9,-576</Coeffs></TU>
		</CU>
		<CU X="256" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-56</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="264" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-56</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="264" Y="136" Size="8" NonZero="2" Energy="2592.0"><Coeffs>16,576;1,-576</Coeffs></TU>
		</CU>
		<CU X="272" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-63</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="256" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-55</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="256" Y="144" Size="16" NonZero="3" Energy="3888.0"><Coeffs>241,-288;32,-288;16,288</Coeffs></TU>
		</CU>
		<CU X="272" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-55</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="272" Y="144" Size="16" NonZero="1" Energy="1296.0"><Coeffs>0,-288</Coeffs></TU>
		</CU>
		<CU X="288" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-55</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="288" Y="128" Size="16" NonZero="4" Energy="6400.0"><Coeffs>64,320;3,320;32,320;0,-320</Coeffs></TU>
		</CU>
		<CU X="304" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-57</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="304" Y="128" Size="16" NonZero="11" Energy="17600.0"><Coeffs>162,-320;129,320;99,320;82,320;97,-320;96,320;49,-320;3,320;33,320;48,320;32,-320</Coeffs></TU>
		</CU>
		<CU X="288" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-57</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="304" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-57</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="304" Y="144" Size="16" NonZero="7" Energy="11200.0"><Coeffs>224,320;80,-320;50,320;19,320;3,-320;2,320;0,-320</Coeffs></TU>
		</CU>
		<CU X="256" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-52</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="256" Y="160" Size="32" NonZero="15" Energy="15360.0"><Coeffs>677,-128;736,-128;610,128;546,128;545,128;513,128;359,-128;384,128;259,-128;257,128;288,128;256,128;224,128;160,128;0,-128</Coeffs></TU>
		</CU>
		<CU X="288" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-52</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="288" Y="160" Size="16" NonZero="6" Energy="6144.0"><Coeffs>35,-256;19,-256;49,256;3,-256;17,256;1,256</Coeffs></TU>
		</CU>
		<CU X="304" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-57</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="304" Y="160" Size="16" NonZero="5" Energy="5120.0"><Coeffs>98,-256;82,-256;112,-256;81,-256;64,-256</Coeffs></TU>
		</CU>
		<CU X="288" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-52</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="304" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-52</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-57</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="320" Y="128" Size="32" NonZero="27" Energy="43200.0"><Coeffs>936,-160;804,-160;930,160;710,-160;517,160;454,-160;484,160;389,-160;579,-160;577,160;357,160;324,160;386,160;417,-160;167,-160;198,160;164,160;132,160;354,160;321,160;288,-160;256,160;39,160;227,-160;66,160;32,-160;0,-160</Coeffs></TU>
		</CU>
		<CU X="352" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-58</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="352" Y="128" Size="16" NonZero="6" Energy="9600.0"><Coeffs>192,320;178,-320;130,320;112,-320;18,-320;48,320</Coeffs></TU>
		</CU>
		<CU X="368" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-58</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="368" Y="128" Size="8" NonZero="6" Energy="9600.0"><Coeffs>24,-640;9,640;16,-640;1,-640;8,640;0,640</Coeffs></TU>
		</CU>
		<CU X="376" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-58</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="376" Y="128" Size="8" NonZero="2" Energy="3200.0"><Coeffs>8,-640;0,640</Coeffs></TU>
		</CU>
		<CU X="368" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="376" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="352" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-58</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="352" Y="144" Size="16" NonZero="8" Energy="17600.0"><Coeffs>69,320;128,320;81,-320;80,-320;50,320;18,320;32,320;16,-640</Coeffs></TU>
		</CU>
		<CU X="368" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-58</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="368" Y="144" Size="16" NonZero="1" Energy="6400.0"><Coeffs>2,-640</Coeffs></TU>
		</CU>
		<CU X="320" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-60</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="320" Y="160" Size="32" NonZero="6" Energy="6144.0"><Coeffs>357,128;192,-128;128,-128;64,-128;32,-128;0,-128</Coeffs></TU>
		</CU>
		<CU X="352" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-58</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="352" Y="160" Size="32" NonZero="2" Energy="2048.0"><Coeffs>256,-128;130,128</Coeffs></TU>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-58</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="384" Y="128" Size="16" NonZero="2" Energy="4050.0"><Coeffs>97,-360;33,-360</Coeffs></TU>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-58</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="400" Y="128" Size="16" NonZero="2" Energy="4050.0"><Coeffs>194,360;160,-360</Coeffs></TU>
		</CU>
		<CU X="384" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="392" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="384" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="392" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="400" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="408" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="400" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="408" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="408" Y="152" Size="8" NonZero="4" Energy="8100.0"><Coeffs>24,-720;1,-720;8,720;0,720</Coeffs></TU>
		</CU>
		<CU X="384" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="384" Y="160" Size="16" NonZero="20" Energy="57600.0"><Coeffs>116,-320;179,-320;176,-320;160,-320;144,320;128,-320;36,-320;115,320;98,320;82,-320;66,-320;65,-320;35,320;50,320;49,-320;48,-320;2,-320;17,-320;32,-960;16,960</Coeffs></TU>
		</CU>
		<CU X="400" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="400" Y="160" Size="16" NonZero="24" Energy="104000.0"><Coeffs>101,320;163,-320;147,320;131,-320;160,-320;144,-320;98,320;82,-320;97,320;112,-640;66,320;65,-320;64,-640;51,-320;34,-320;49,640;18,640;33,-640;2,-640;17,320;32,320;1,-960;16,-320;0,1280</Coeffs></TU>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-58</X>
				<Y>-9</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-60</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
		</CU>
		<CU X="0" Y="192" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="0" Y="192" Size="8" NonZero="8" Energy="113600.0"><Coeffs>3,-640;10,640;17,-640;24,640;2,640;9,-640;8,-5120;0,-640</Coeffs></TU>
		</CU>
		<CU X="8" Y="192" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="8" Y="192" Size="8" NonZero="8" Energy="22400.0"><Coeffs>57,640;56,640;34,-640;32,640;18,640;9,-640;8,-1280;0,1280</Coeffs></TU>
		</CU>
		<CU X="0" Y="200" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="0" Y="200" Size="8" NonZero="4" Energy="11200.0"><Coeffs>32,640;24,640;16,640;8,1280</Coeffs></TU>
		</CU>
		<CU X="8" Y="200" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-53</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="16" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-46</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="16" Y="192" Size="16" NonZero="6" Energy="9600.0"><Coeffs>209,-320;147,-320;177,-320;130,-320;112,320;96,320</Coeffs></TU>
		</CU>
		<CU X="0" Y="208" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
		</CU>
		<CU X="8" Y="208" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-46</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="0" Y="216" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="0" Y="216" Size="8" NonZero="3" Energy="4800.0"><Coeffs>40,640;25,-640;8,640</Coeffs></TU>
		</CU>
		<CU X="8" Y="216" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="8" Y="216" Size="8" NonZero="2" Energy="3200.0"><Coeffs>1,-640;0,640</Coeffs></TU>
		</CU>
		<CU X="16" Y="208" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-46</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="32" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-46</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="32" Y="192" Size="16" NonZero="10" Energy="16000.0"><Coeffs>210,320;193,320;100,-320;84,-320;177,320;161,320;114,-320;66,-320;64,-320;17,320</Coeffs></TU>
		</CU>
		<CU X="48" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-44</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="48" Y="192" Size="16" NonZero="7" Energy="11200.0"><Coeffs>84,-320;147,-320;115,320;83,-320;82,-320;16,320;0,320</Coeffs></TU>
		</CU>
		<CU X="32" Y="208" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-46</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
		</CU>
		<CU X="48" Y="208" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-46</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="48" Y="208" Size="16" NonZero="3" Energy="4800.0"><Coeffs>194,-320;1,320;16,320</Coeffs></TU>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-46</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="0" Y="224" Size="16" NonZero="10" Energy="57344.0"><Coeffs>145,-256;64,256;49,256;33,512;48,768;17,768;32,768;1,512;16,768;0,768</Coeffs></TU>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-46</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-46</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="32" Y="224" Size="16" NonZero="2" Energy="2048.0"><Coeffs>97,256;16,256</Coeffs></TU>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-43</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-46</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="64" Y="192" Size="32" NonZero="41" Energy="53136.0"><Coeffs>901,-144;962,-144;899,144;961,144;897,144;800,144;517,-144;672,-144;454,-144;578,-144;609,144;545,144;513,144;168,144;326,-144;451,144;387,144;480,144;417,-144;448,-144;416,144;384,-144;354,-144;259,144;290,-144;352,144;288,144;256,144;101,-144;38,-144;5,-144;195,144;225,144;128,-144;99,144;35,144;3,-144;33,144;64,-144;32,-144;0,-144</Coeffs></TU>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-46</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="96" Y="192" Size="32" NonZero="21" Energy="27216.0"><Coeffs>964,-144;837,144;612,-144;672,144;512,-144;136,-144;359,-144;324,-144;261,-144;196,144;133,-144;353,144;36,144;128,-144;35,-144;97,-144;65,-144;2,144;33,-144;64,-144;0,-144</Coeffs></TU>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-43</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="64" Y="224" Size="16" NonZero="1" Energy="1024.0"><Coeffs>66,-256</Coeffs></TU>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-43</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-43</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-43</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="112" Y="224" Size="16" NonZero="1" Energy="1024.0"><Coeffs>0,256</Coeffs></TU>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-47</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="128" Y="192" Size="32" NonZero="33" Energy="46656.0"><Coeffs>994,144;928,144;644,144;865,-144;802,144;770,144;768,144;518,144;738,-144;705,-144;736,-144;642,144;704,144;641,-288;546,144;577,-144;324,-144;482,144;417,144;199,144;289,-144;71,-144;68,-144;5,-144;195,144;194,144;162,144;160,144;35,144;66,144;96,-144;64,-144;0,-144</Coeffs></TU>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-48</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="160" Y="192" Size="32" NonZero="24" Energy="24576.0"><Coeffs>870,128;835,-128;866,-128;864,128;800,128;613,128;550,128;548,-128;707,128;675,-128;673,128;704,128;482,128;419,128;384,-128;352,128;320,-128;163,-128;193,128;161,-128;129,128;65,-128;1,128;0,-128</Coeffs></TU>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-43</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="128" Y="224" Size="16" NonZero="1" Energy="1024.0"><Coeffs>16,-256</Coeffs></TU>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-43</X>
				<Y>-9</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-43</X>
				<Y>-9</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="168" Y="224" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-43</X>
				<Y>-9</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="160" Y="232" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-43</X>
				<Y>-9</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="168" Y="232" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-43</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-43</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-47</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="192" Y="192" Size="32" NonZero="19" Energy="19456.0"><Coeffs>929,128;928,-128;866,128;328,-128;296,128;484,128;608,128;292,-128;482,-128;419,128;449,128;480,-128;385,-128;355,-128;259,-128;289,128;320,128;101,-128;35,-128</Coeffs></TU>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-47</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="224" Y="192" Size="32" NonZero="35" Energy="38912.0"><Coeffs>745,128;806,128;742,-128;583,-128;614,128;516,-128;455,-128;608,128;576,128;358,-128;324,-128;261,-128;450,-128;480,128;384,-128;72,128;135,-128;166,-128;134,-128;133,128;259,128;290,-128;352,-128;288,128;71,128;227,128;226,128;163,-128;160,128;66,128;65,256;96,-128;64,-128;1,-128;32,-128</Coeffs></TU>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-47</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="192" Y="224" Size="16" NonZero="2" Energy="1624.5"><Coeffs>81,-228;16,228</Coeffs></TU>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-47</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-47</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-47</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-50</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="256" Y="192" Size="32" NonZero="13" Energy="10559.2"><Coeffs>834,114;802,114;705,-114;389,-114;514,-114;357,-114;419,114;449,114;448,-114;134,-114;320,114;161,-114;3,-114</Coeffs></TU>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-50</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-53</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
			<TU X="320" Y="192" Size="32" NonZero="2" Energy="1300.5"><Coeffs>546,-102;258,-102</Coeffs></TU>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-53</X>
				<Y>-14</Y>
			</MotionVector>
			<SkipQP>32</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>32</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>32</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>32</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>32</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-60</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>32</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-50</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>32</SkipQP>
		</CU>
	</Slice>
	<Slice poc="2" QP="39">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>350</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>35</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="64" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-24</X>
					<Y>3</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>35</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="96" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-24</X>
				<Y>3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>35</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-32</X>
				<Y>2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>32</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>28</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-31</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>31</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="400" Y="112" Size="16" NonZero="5" Energy="13005.0"><Coeffs>65,408;49,-408;33,408;32,-408;1,408</Coeffs></TU>
		</CU>
		<CU X="0" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>35</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="32" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-32</X>
				<Y>2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>32</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>38</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="0" Y="160" Size="16" NonZero="3" Energy="9747.0"><Coeffs>18,456;33,456;1,-456</Coeffs></TU>
		</CU>
		<CU X="16" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-32</X>
				<Y>2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>32</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-32</X>
					<Y>2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>32</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="0" Y="176" Size="16" NonZero="11" Energy="35739.0"><Coeffs>176,456;130,456;145,456;144,456;97,-456;66,-456;3,456;18,456;2,456;1,-456;16,-456</Coeffs></TU>
		</CU>
		<CU X="16" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>38</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="16" Y="176" Size="16" NonZero="8" Energy="25992.0"><Coeffs>225,-456;240,-456;145,456;114,456;97,456;66,456;96,456;3,456</Coeffs></TU>
		</CU>
		<CU X="32" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-32</X>
				<Y>2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>32</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="48" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-32</X>
				<Y>2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>32</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="32" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>35</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="32" Y="176" Size="16" NonZero="12" Energy="31212.0"><Coeffs>240,-408;193,408;192,-408;178,408;96,408;65,408;3,408;18,-408;48,408;1,-408;16,408;0,408</Coeffs></TU>
		</CU>
		<CU X="48" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>32</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="48" Y="176" Size="16" NonZero="13" Energy="33813.0"><Coeffs>210,408;224,-408;208,-408;145,408;144,-408;128,-408;6,408;65,-408;64,408;51,408;19,-408;34,-408;17,408</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="96" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-31</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="96" Y="128" Size="32" NonZero="24" Energy="48600.0"><Coeffs>994,180;962,180;993,180;930,180;644,-180;867,180;516,180;673,180;579,180;515,-180;608,180;545,-180;576,-180;292,180;260,-180;481,-180;196,-180;354,-180;352,180;100,-180;5,180;225,-180;160,180;64,-180</Coeffs></TU>
		</CU>
		<CU X="64" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="80" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="64" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-18</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="64" Y="176" Size="16" NonZero="3" Energy="7803.0"><Coeffs>176,408;52,408;2,408</Coeffs></TU>
		</CU>
		<CU X="80" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>20</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="80" Y="176" Size="16" NonZero="10" Energy="26010.0"><Coeffs>212,-408;209,408;145,408;129,408;128,-408;113,408;65,-408;64,-408;33,-408;1,408</Coeffs></TU>
		</CU>
		<CU X="96" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>23</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="96" Y="160" Size="32" NonZero="12" Energy="38988.0"><Coeffs>642,-228;547,228;356,-228;483,228;259,228;258,228;100,228;128,-228;98,-228;66,-228;34,-228;96,228</Coeffs></TU>
		</CU>
		<CU X="128" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-34</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>34</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="128" Y="128" Size="32" NonZero="15" Energy="39015.0"><Coeffs>552,204;739,-204;737,204;515,204;608,204;355,204;353,204;352,-204;258,204;256,-204;70,-204;129,204;97,-204;34,204;64,-204</Coeffs></TU>
		</CU>
		<CU X="160" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-32</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="160" Y="128" Size="32" NonZero="25" Energy="56700.0"><Coeffs>804,180;768,-180;672,-180;264,180;609,180;546,180;576,-180;200,180;136,180;357,-180;481,-180;417,180;385,180;384,180;197,-360;132,-180;321,-180;352,-180;195,180;226,-180;131,-180;35,180;97,-180;33,-180;1,180</Coeffs></TU>
		</CU>
		<CU X="128" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>27</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="128" Y="160" Size="32" NonZero="8" Energy="20808.0"><Coeffs>577,204;416,204;104,-204;166,204;290,-204;6,-204;195,-204;193,204</Coeffs></TU>
		</CU>
		<CU X="160" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>34</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="160" Y="160" Size="16" NonZero="2" Energy="5202.0"><Coeffs>129,408;96,-408</Coeffs></TU>
		</CU>
		<CU X="176" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-27</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>27</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="176" Y="160" Size="16" NonZero="2" Energy="5202.0"><Coeffs>49,-408;32,408</Coeffs></TU>
		</CU>
		<CU X="160" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>27</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="176" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>27</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>25</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="192" Y="128" Size="32" NonZero="18" Energy="42525.0"><Coeffs>835,180;549,180;516,180;135,180;166,180;196,-180;355,-180;321,180;288,-180;70,-360;68,-180;195,180;163,180;194,180;224,180;66,180;34,180;33,-180</Coeffs></TU>
		</CU>
		<CU X="224" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>25</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="224" Y="128" Size="16" NonZero="3" Energy="7803.0"><Coeffs>50,-408;16,-408;0,-408</Coeffs></TU>
		</CU>
		<CU X="240" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="240" Y="144" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-31</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>31</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="240" Y="144" Size="8" NonZero="4" Energy="10404.0"><Coeffs>32,816;24,-816;9,816;16,-816</Coeffs></TU>
		</CU>
		<CU X="248" Y="144" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-31</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>31</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="248" Y="144" Size="8" NonZero="1" Energy="2601.0"><Coeffs>8,-816</Coeffs></TU>
		</CU>
		<CU X="240" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-31</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>31</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="240" Y="152" Size="8" NonZero="1" Energy="2601.0"><Coeffs>8,816</Coeffs></TU>
		</CU>
		<CU X="248" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>31</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>27</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>27</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="256" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>28</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="256" Y="128" Size="32" NonZero="3" Energy="7803.0"><Coeffs>321,-204;6,204;225,204</Coeffs></TU>
		</CU>
		<CU X="288" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>30</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="288" Y="128" Size="32" NonZero="9" Energy="23409.0"><Coeffs>420,-204;514,-204;323,204;322,-204;290,-204;4,-204;131,204;98,-204;96,204</Coeffs></TU>
		</CU>
		<CU X="256" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>27</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="288" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>27</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-24</X>
					<Y>-4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>33</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="320" Y="128" Size="32" NonZero="28" Energy="62775.0"><Coeffs>645,180;676,-180;866,180;803,180;517,-180;420,180;514,-180;325,-180;324,180;418,-180;320,-180;103,180;39,-180;69,-180;37,180;5,-180;163,-180;194,180;225,180;131,180;162,180;193,-360;192,180;160,180;128,180;99,-180;33,-180;1,-180</Coeffs></TU>
			<TU X="352" Y="128" Size="32" NonZero="41" Energy="89100.0"><Coeffs>932,-180;712,180;995,-180;678,-180;740,180;771,180;802,-180;737,-180;643,-180;674,180;705,180;736,-180;642,-180;641,-180;672,180;454,180;421,180;452,-180;611,-180;292,-360;482,-180;480,-180;448,-180;231,-180;197,180;196,-180;259,180;290,180;4,180;226,-180;162,180;161,180;160,180;98,180;3,180;34,180;65,180;96,180;2,180;64,180;32,180</Coeffs></TU>
			<TU X="320" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="352" Y="160" Size="32" NonZero="5" Energy="10125.0"><Coeffs>163,180;131,180;128,-180;32,-180;0,-180</Coeffs></TU>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-29</X>
					<Y>-4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>29</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="400" Y="128" Size="16" NonZero="2" Energy="5202.0"><Coeffs>162,-408;97,408</Coeffs></TU>
		</CU>
		<CU X="384" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="392" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-34</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>34</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="384" Y="152" Size="8" NonZero="2" Energy="5202.0"><Coeffs>17,-816;9,816</Coeffs></TU>
		</CU>
		<CU X="392" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="392" Y="152" Size="8" NonZero="5" Energy="13005.0"><Coeffs>5,816;25,-816;17,816;9,-816;1,816</Coeffs></TU>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-29</X>
					<Y>-4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>29</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="400" Y="144" Size="16" NonZero="4" Energy="10404.0"><Coeffs>160,408;21,-408;32,-408;16,408</Coeffs></TU>
		</CU>
		<CU X="384" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="384" Y="160" Size="16" NonZero="4" Energy="10404.0"><Coeffs>128,-408;65,408;48,408;32,408</Coeffs></TU>
		</CU>
		<CU X="400" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="400" Y="160" Size="8" NonZero="2" Energy="5202.0"><Coeffs>1,-816;8,816</Coeffs></TU>
		</CU>
		<CU X="408" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-29</X>
					<Y>-4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>29</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="408" Y="160" Size="8" NonZero="1" Energy="2601.0"><Coeffs>0,-816</Coeffs></TU>
		</CU>
		<CU X="400" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-29</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>29</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="408" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-29</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>29</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-29</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>29</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-30</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>30</X>
				<Y>6</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>23</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>23</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>23</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>23</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>23</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>23</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>23</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-23</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>23</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>27</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-24</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="160" Y="192" Size="32" NonZero="1" Energy="2025.0"><Coeffs>289,180</Coeffs></TU>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>27</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-25</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>25</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-25</X>
				<Y>-8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>25</X>
				<Y>8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-25</X>
				<Y>-8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>25</X>
				<Y>8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-25</X>
				<Y>-8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>25</X>
				<Y>8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-21</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>21</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
	</Slice>
	<Slice poc="1" QP="40">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>59</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-15</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>15</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-15</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>15</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>2</RefPOC>
					<X>15</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="128" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="160" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="128" Y="160" Size="32" NonZero="5" Energy="20480.0"><Coeffs>673,256;609,256;104,-256;228,-256;97,-256</Coeffs></TU>
			<TU X="160" Y="160" Size="32" NonZero="2" Energy="8192.0"><Coeffs>257,-256;67,256</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-15</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>15</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-15</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>15</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>40</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
		</CU>
		<CU X="224" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>40</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>2</RefPOC>
					<X>13</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="392" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>2</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="384" Y="152" Size="8" NonZero="1" Energy="4096.0"><Coeffs>0,1024</Coeffs></TU>
		</CU>
		<CU X="392" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>1</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>1</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-10</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>10</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
	</Slice>
	<Slice poc="3" QP="40">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>48</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-18</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="320" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="352" Y="128" Size="32" NonZero="9" Energy="29241.0"><Coeffs>738,-228;293,-228;291,228;195,-228;193,228;160,-228;98,-228;3,-228;2,-228</Coeffs></TU>
			<TU X="320" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="352" Y="160" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
	</Slice>
	<Slice poc="7" QP="38">
		<SliceType>SLICE_TYPE_P</SliceType>
		<Bytes>1300</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="0" Y="0" Size="32" NonZero="2" Energy="4061.2"><Coeffs>1,228;0,114</Coeffs></TU>
			<TU X="32" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="0" Y="32" Size="32" NonZero="37" Energy="32490.0"><Coeffs>964,114;932,-114;961,114;929,-114;802,114;801,114;769,-114;706,114;736,-114;642,-114;704,114;672,-114;546,-114;577,114;608,114;545,-114;513,114;544,114;512,-114;480,114;448,-114;416,228;384,-114;354,114;322,-114;320,-114;288,114;194,114;162,-114;193,-114;224,-114;161,114;128,114;66,-114;64,-114;1,114;32,114</Coeffs></TU>
			<TU X="32" Y="32" Size="32" NonZero="25" Energy="20306.2"><Coeffs>897,114;708,114;801,114;640,-114;610,114;578,-114;546,114;514,-114;544,-114;324,-114;292,114;449,114;228,114;353,114;290,-114;321,-114;258,114;226,-114;193,114;161,-114;66,-114;65,-114;2,-114;33,114;0,-114</Coeffs></TU>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-54</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="64" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="96" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="64" Y="32" Size="32" NonZero="8" Energy="6498.0"><Coeffs>515,-114;419,-114;387,114;448,-114;288,-114;65,114;2,-114;0,-114</Coeffs></TU>
			<TU X="96" Y="32" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-49</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="128" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="160" Y="0" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="128" Y="32" Size="32" NonZero="5" Energy="4061.2"><Coeffs>546,114;514,-114;384,-114;320,-114;192,114</Coeffs></TU>
			<TU X="160" Y="32" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="192" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="224" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="192" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-49</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="192" Y="32" Size="32" NonZero="5" Energy="4061.2"><Coeffs>384,114;320,-114;98,114;96,114;0,-114</Coeffs></TU>
		</CU>
		<CU X="224" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-49</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-48</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="320" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-48</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="352" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-48</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="320" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-48</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="352" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-48</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-48</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>33</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="0" Y="64" Size="16" NonZero="10" Energy="25600.0"><Coeffs>208,320;192,-320;178,-320;176,-640;128,320;112,320;81,-320;96,640;64,-320;1,320</Coeffs></TU>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="16" Y="64" Size="16" NonZero="4" Energy="6400.0"><Coeffs>97,320;112,-320;64,-320;35,320</Coeffs></TU>
		</CU>
		<CU X="0" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="0" Y="80" Size="16" NonZero="10" Energy="20800.0"><Coeffs>208,320;192,-320;145,-320;160,320;112,320;81,320;96,-320;80,320;48,-320;0,-640</Coeffs></TU>
		</CU>
		<CU X="16" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="16" Y="80" Size="16" NonZero="8" Energy="12800.0"><Coeffs>160,320;20,320;67,-320;97,-320;49,-320;33,320;2,-320;1,320</Coeffs></TU>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="32" Y="64" Size="32" NonZero="27" Energy="52800.0"><Coeffs>993,-160;930,-160;961,160;928,160;866,-160;549,160;545,-160;357,-160;356,-160;260,-160;482,160;450,160;387,160;418,-160;385,-160;198,160;229,-160;196,-160;289,-160;257,160;224,160;35,160;3,-160;65,-160;2,-320;1,-160;0,320</Coeffs></TU>
		</CU>
		<CU X="0" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="96" Size="16" NonZero="11" Energy="14256.0"><Coeffs>161,288;115,288;99,288;81,-288;64,288;51,-288;50,-288;48,-288;17,288;32,-288;0,288</Coeffs></TU>
		</CU>
		<CU X="16" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="0" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="112" Size="16" NonZero="8" Energy="14256.0"><Coeffs>160,-288;97,288;112,-288;96,576;65,-288;80,288;64,-288;48,288</Coeffs></TU>
		</CU>
		<CU X="16" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-49</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="32" Y="96" Size="32" NonZero="28" Energy="28672.0"><Coeffs>934,128;806,-128;805,128;801,-128;425,128;613,-128;675,-128;706,128;705,-128;609,128;577,128;608,-128;356,-128;482,128;231,128;291,-128;320,128;102,128;70,128;101,-128;5,128;227,128;194,-128;192,-128;99,128;35,-128;66,128;64,128</Coeffs></TU>
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-48</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="64" Y="64" Size="16" NonZero="4" Energy="5184.0"><Coeffs>66,-288;96,288;19,288;0,288</Coeffs></TU>
		</CU>
		<CU X="80" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="80" Y="64" Size="16" NonZero="5" Energy="6480.0"><Coeffs>161,-288;176,288;98,-288;17,-288;32,-288</Coeffs></TU>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="64" Y="80" Size="16" NonZero="3" Energy="3888.0"><Coeffs>144,288;80,-288;48,288</Coeffs></TU>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="80" Y="80" Size="16" NonZero="6" Energy="7776.0"><Coeffs>129,-288;97,288;81,-288;64,-288;49,288;33,288</Coeffs></TU>
		</CU>
		<CU X="96" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="96" Y="64" Size="16" NonZero="2" Energy="3200.0"><Coeffs>65,-320;64,320</Coeffs></TU>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="96" Y="80" Size="16" NonZero="4" Energy="6400.0"><Coeffs>192,-320;144,-320;35,-320;0,320</Coeffs></TU>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="112" Y="80" Size="16" NonZero="5" Energy="8000.0"><Coeffs>145,-320;114,320;112,-320;80,-320;35,-320</Coeffs></TU>
		</CU>
		<CU X="64" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="64" Y="96" Size="16" NonZero="12" Energy="12288.0"><Coeffs>195,256;162,256;36,256;83,256;81,256;64,-256;35,-256;19,256;34,-256;2,-256;17,-256;1,256</Coeffs></TU>
		</CU>
		<CU X="80" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="80" Y="96" Size="16" NonZero="8" Energy="8192.0"><Coeffs>160,256;97,256;112,-256;81,-256;96,256;3,256;18,256;32,-256</Coeffs></TU>
		</CU>
		<CU X="64" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="80" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="96" Y="96" Size="32" NonZero="9" Energy="7310.2"><Coeffs>772,-114;832,114;768,114;517,-114;704,-114;544,114;416,-114;224,114;99,-114</Coeffs></TU>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="128" Y="64" Size="32" NonZero="22" Energy="32400.0"><Coeffs>801,144;674,-144;545,144;576,-144;326,144;357,144;356,-144;292,-288;387,-144;449,-144;480,-144;384,144;196,-144;164,144;354,-144;288,144;7,144;4,144;131,144;67,144;65,-144;0,-144</Coeffs></TU>
		</CU>
		<CU X="160" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="160" Y="64" Size="32" NonZero="15" Energy="15360.0"><Coeffs>678,128;551,-128;640,-128;513,-128;480,-128;385,128;416,-128;230,128;196,128;354,-128;4,-128;161,128;192,128;97,128;32,128</Coeffs></TU>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-49</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
			<TU X="128" Y="96" Size="32" NonZero="12" Energy="9747.0"><Coeffs>769,-114;736,-114;642,114;609,114;577,-114;512,-114;451,114;353,-114;227,114;129,-114;160,-114;64,-114</Coeffs></TU>
		</CU>
		<CU X="160" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="160" Y="96" Size="32" NonZero="11" Energy="11264.0"><Coeffs>962,128;992,-128;960,-128;800,-128;518,-128;641,-128;484,-128;452,128;294,-128;194,-128;97,-128</Coeffs></TU>
		</CU>
		<CU X="192" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="224" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="224" Y="64" Size="16" NonZero="2" Energy="2048.0"><Coeffs>96,256;64,-256</Coeffs></TU>
		</CU>
		<CU X="240" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-48</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="224" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="240" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="240" Y="80" Size="16" NonZero="1" Energy="1024.0"><Coeffs>227,-256</Coeffs></TU>
		</CU>
		<CU X="192" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="208" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="192" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="192" Y="112" Size="16" NonZero="2" Energy="2048.0"><Coeffs>49,256;18,256</Coeffs></TU>
		</CU>
		<CU X="208" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="208" Y="112" Size="16" NonZero="13" Energy="13312.0"><Coeffs>149,-256;209,256;224,-256;68,256;179,-256;131,-256;160,-256;36,256;80,-256;35,-256;48,256;32,-256;0,256</Coeffs></TU>
		</CU>
		<CU X="224" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="240" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="240" Y="96" Size="16" NonZero="1" Energy="1024.0"><Coeffs>64,-256</Coeffs></TU>
		</CU>
		<CU X="224" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-78</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="224" Y="112" Size="16" NonZero="5" Energy="5120.0"><Coeffs>84,256;52,-256;36,256;1,-256;0,-256</Coeffs></TU>
		</CU>
		<CU X="240" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-78</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="240" Y="112" Size="8" NonZero="1" Energy="1024.0"><Coeffs>25,-512</Coeffs></TU>
		</CU>
		<CU X="248" Y="112" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="240" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="240" Y="120" Size="8" NonZero="2" Energy="2048.0"><Coeffs>56,512;17,-512</Coeffs></TU>
		</CU>
		<CU X="248" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="248" Y="120" Size="8" NonZero="6" Energy="6144.0"><Coeffs>18,512;3,-512;2,-512;16,-512;8,512;0,512</Coeffs></TU>
		</CU>
		<CU X="256" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="256" Y="64" Size="32" NonZero="9" Energy="9216.0"><Coeffs>932,128;931,-128;707,128;706,128;512,-128;417,-128;291,128;4,128;35,128</Coeffs></TU>
		</CU>
		<CU X="288" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="304" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="304" Y="64" Size="16" NonZero="1" Energy="1024.0"><Coeffs>32,256</Coeffs></TU>
		</CU>
		<CU X="288" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="288" Y="80" Size="16" NonZero="1" Energy="1024.0"><Coeffs>17,-256</Coeffs></TU>
		</CU>
		<CU X="304" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-43</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="304" Y="80" Size="16" NonZero="4" Energy="4096.0"><Coeffs>224,256;193,-256;161,256;65,256</Coeffs></TU>
		</CU>
		<CU X="256" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="272" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="272" Y="96" Size="16" NonZero="3" Energy="3888.0"><Coeffs>242,288;163,288;114,-288</Coeffs></TU>
		</CU>
		<CU X="256" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="256" Y="112" Size="16" NonZero="7" Energy="9072.0"><Coeffs>162,288;145,-288;144,-288;18,-288;33,288;48,-288;2,288</Coeffs></TU>
		</CU>
		<CU X="272" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="272" Y="112" Size="16" NonZero="15" Energy="19440.0"><Coeffs>146,288;176,-288;160,288;129,288;115,-288;112,288;81,-288;96,-288;64,-288;51,288;19,-288;49,-288;48,-288;17,288;0,288</Coeffs></TU>
		</CU>
		<CU X="288" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="288" Y="96" Size="32" NonZero="48" Energy="62208.0"><Coeffs>962,144;899,144;930,-144;897,144;835,144;834,-144;768,-144;548,144;706,144;737,-144;704,-144;640,144;486,-144;423,-144;391,144;453,-144;421,-144;611,144;578,-144;514,-144;576,144;358,-144;295,144;325,-144;451,-144;419,144;41,-144;167,-144;165,-144;196,144;133,144;164,-144;323,144;290,144;258,-144;257,-144;288,-144;36,144;194,-144;225,144;161,144;192,-144;128,-144;99,-144;35,144;33,-144;1,144;32,-144</Coeffs></TU>
		</CU>
		<CU X="320" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-48</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="352" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="368" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="352" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="352" Y="80" Size="16" NonZero="9" Energy="9216.0"><Coeffs>161,-256;176,-256;145,256;96,256;65,-256;80,-256;64,256;48,-256;0,256</Coeffs></TU>
		</CU>
		<CU X="368" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="368" Y="80" Size="16" NonZero="5" Energy="8192.0"><Coeffs>112,-256;66,256;48,512;32,-256;16,256</Coeffs></TU>
		</CU>
		<CU X="320" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-49</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="320" Y="96" Size="16" NonZero="7" Energy="9072.0"><Coeffs>226,-288;176,288;99,-288;114,288;113,288;66,288;17,-288</Coeffs></TU>
		</CU>
		<CU X="336" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-51</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="336" Y="96" Size="16" NonZero="4" Energy="5184.0"><Coeffs>97,-288;48,-288;1,-288;0,-288</Coeffs></TU>
		</CU>
		<CU X="320" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-110</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="320" Y="112" Size="16" NonZero="6" Energy="7776.0"><Coeffs>115,-288;34,-288;49,288;33,288;2,288;0,-288</Coeffs></TU>
		</CU>
		<CU X="336" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-110</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="336" Y="112" Size="16" NonZero="5" Energy="6480.0"><Coeffs>96,-288;80,288;34,-288;2,288;1,-288</Coeffs></TU>
		</CU>
		<CU X="352" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="352" Y="96" Size="32" NonZero="27" Energy="38880.0"><Coeffs>739,-144;706,-144;642,-144;576,144;544,144;512,144;357,144;481,-144;449,-144;480,144;386,-144;385,-144;135,-144;354,144;39,-144;101,144;68,144;36,144;163,144;131,144;162,-144;224,144;161,-288;129,-144;67,-144;66,-144;65,-144</Coeffs></TU>
		</CU>
		<CU X="384" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="400" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="384" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="384" Y="80" Size="16" NonZero="6" Energy="7776.0"><Coeffs>193,-288;145,-288;112,288;33,-288;48,288;2,288</Coeffs></TU>
		</CU>
		<CU X="400" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="384" Y="96" Size="16" NonZero="5" Energy="8000.0"><Coeffs>48,320;17,320;32,-320;16,320;0,-320</Coeffs></TU>
		</CU>
		<CU X="400" Y="96" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="408" Y="96" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-51</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="400" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="408" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="408" Y="104" Size="8" NonZero="1" Energy="1600.0"><Coeffs>8,640</Coeffs></TU>
		</CU>
		<CU X="384" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="384" Y="112" Size="16" NonZero="4" Energy="6400.0"><Coeffs>241,320;194,320;209,-320;16,-320</Coeffs></TU>
		</CU>
		<CU X="400" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-39</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="128" Size="32" NonZero="35" Energy="81648.0"><Coeffs>931,144;677,-144;800,-144;516,-144;736,144;704,144;389,144;579,144;610,-144;576,-144;544,-144;512,288;450,144;387,-144;480,432;417,-144;448,-144;230,144;229,-144;323,144;354,-144;321,-144;320,-288;257,288;256,144;226,-144;163,-144;225,144;193,144;192,-144;128,432;98,144;33,-288;64,144;0,-144</Coeffs></TU>
			<TU X="32" Y="128" Size="32" NonZero="49" Energy="63504.0"><Coeffs>804,-144;587,-144;709,-144;867,-144;803,144;801,-144;425,144;580,144;548,144;737,144;265,-144;423,144;391,144;547,144;545,-144;576,144;544,144;358,144;356,144;262,144;324,144;261,-144;419,144;481,-144;387,-144;418,144;386,144;417,-144;448,-144;104,144;9,-144;40,-144;199,-144;230,144;135,144;197,144;353,144;289,144;5,-144;226,-144;194,144;224,-144;130,-144;192,-144;67,144;65,144;33,144;1,144;0,-144</Coeffs></TU>
			<TU X="0" Y="160" Size="32" NonZero="77" Energy="158112.0"><Coeffs>933,144;869,-144;995,-144;928,-288;397,144;677,144;864,144;832,-144;769,144;768,144;490,-144;424,144;519,144;581,144;517,-144;516,-288;674,-144;642,288;641,144;329,144;579,144;609,-144;577,-288;545,144;576,-144;544,144;512,144;203,144;201,144;137,-144;359,144;357,-144;294,-144;325,144;324,-144;482,144;387,144;386,144;417,288;385,-144;416,144;384,-288;133,-144;354,-144;259,144;321,144;352,-288;258,-144;289,144;288,144;256,-144;103,-144;39,-144;38,144;5,144;36,-144;227,-144;195,-144;194,144;162,288;193,-144;224,144;130,-288;161,144;160,288;67,288;66,144;97,288;3,-144;34,144;65,144;96,288;2,-144;64,144;1,-288;32,288;0,-144</Coeffs></TU>
			<TU X="32" Y="160" Size="32" NonZero="48" Energy="73872.0"><Coeffs>903,-144;680,144;804,-144;584,144;742,-144;741,144;644,-144;833,-144;768,144;612,144;297,-144;514,144;576,-288;512,144;108,-144;171,144;201,144;169,-144;263,144;325,144;356,-144;448,-144;385,144;384,144;8,-144;230,144;167,144;164,-144;323,-144;291,144;353,-144;259,144;290,144;352,144;320,-144;103,-144;69,-144;100,144;5,144;195,-144;194,-144;225,288;193,-144;224,-144;161,-144;99,144;97,144;2,288</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-48</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="64" Y="128" Size="32" NonZero="46" Energy="59616.0"><Coeffs>998,144;648,-144;775,144;584,144;711,-144;677,144;865,-144;770,-144;800,-144;737,-144;705,144;360,-144;484,144;421,-144;579,-144;610,144;514,144;545,144;513,-144;327,-144;358,144;357,144;263,144;451,144;417,144;385,-144;384,144;167,144;229,144;133,-144;355,144;353,-144;320,-144;256,144;101,144;69,-144;6,-144;131,-144;130,144;161,144;128,144;35,-144;97,-144;3,-144;64,-144;32,-144</Coeffs></TU>
		</CU>
		<CU X="96" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-49</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="96" Y="128" Size="32" NonZero="36" Energy="46656.0"><Coeffs>933,144;648,144;962,144;993,144;928,-144;646,-144;708,-144;832,-144;675,144;641,144;423,144;422,144;453,-144;389,144;578,144;515,-144;608,144;512,144;232,144;326,144;325,144;356,-144;481,144;418,144;448,-144;416,144;41,144;132,144;353,144;256,144;39,-144;128,144;3,-144;2,-144;32,-144;0,144</Coeffs></TU>
		</CU>
		<CU X="64" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-39</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="80" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-39</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="64" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-40</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="64" Y="176" Size="16" NonZero="8" Energy="12800.0"><Coeffs>225,320;240,-320;194,320;193,320;160,-320;82,320;81,320;49,320</Coeffs></TU>
		</CU>
		<CU X="80" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-40</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="96" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-41</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="96" Y="160" Size="32" NonZero="16" Energy="25600.0"><Coeffs>644,-160;581,-160;579,160;610,160;515,160;545,160;10,160;167,160;164,160;322,-160;227,160;163,160;225,-160;162,-160;161,-160;35,-160</Coeffs></TU>
		</CU>
		<CU X="128" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-50</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="128" Y="128" Size="32" NonZero="27" Energy="43200.0"><Coeffs>838,-160;711,-160;771,160;581,-160;580,160;739,-160;642,160;388,-160;577,-160;136,-160;483,-160;451,160;419,160;386,160;166,160;197,-160;132,-160;323,-160;259,-160;289,-160;100,-160;226,-160;131,160;161,160;192,-160;128,-160;32,-160</Coeffs></TU>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-72</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="160" Y="128" Size="16" NonZero="6" Energy="7776.0"><Coeffs>116,-288;84,288;130,288;98,288;96,288;17,288</Coeffs></TU>
		</CU>
		<CU X="176" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-72</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="176" Y="128" Size="16" NonZero="13" Energy="16848.0"><Coeffs>240,-288;162,-288;146,288;5,288;98,288;97,-288;81,-288;50,288;33,288;48,-288;1,-288;16,288;0,288</Coeffs></TU>
		</CU>
		<CU X="160" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-103</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="160" Y="144" Size="16" NonZero="13" Energy="16848.0"><Coeffs>132,-288;242,288;192,288;162,288;177,-288;145,288;128,288;98,288;80,288;50,288;34,-288;17,-288;16,288</Coeffs></TU>
		</CU>
		<CU X="176" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-72</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="176" Y="144" Size="16" NonZero="10" Energy="12960.0"><Coeffs>194,288;176,-288;145,288;144,-288;97,288;112,-288;19,-288;48,-288;2,-288;17,288</Coeffs></TU>
		</CU>
		<CU X="128" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-41</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="128" Y="160" Size="16" NonZero="3" Energy="4800.0"><Coeffs>80,-320;3,320;16,320</Coeffs></TU>
		</CU>
		<CU X="144" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="128" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="136" Y="176" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-41</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="136" Y="176" Size="8" NonZero="3" Energy="4800.0"><Coeffs>26,-640;18,640;25,-640</Coeffs></TU>
		</CU>
		<CU X="128" Y="184" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="136" Y="184" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="144" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-41</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="144" Y="176" Size="16" NonZero="5" Energy="8000.0"><Coeffs>227,-320;163,320;176,320;36,320;1,320</Coeffs></TU>
		</CU>
		<CU X="160" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-41</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="160" Y="160" Size="16" NonZero="2" Energy="2592.0"><Coeffs>65,288;18,288</Coeffs></TU>
		</CU>
		<CU X="176" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-41</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="176" Y="160" Size="16" NonZero="3" Energy="3888.0"><Coeffs>52,-288;64,288;49,-288</Coeffs></TU>
		</CU>
		<CU X="160" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="168" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="160" Y="184" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-66</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="160" Y="184" Size="8" NonZero="1" Energy="1296.0"><Coeffs>16,-576</Coeffs></TU>
		</CU>
		<CU X="168" Y="184" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-41</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="168" Y="184" Size="8" NonZero="4" Energy="5184.0"><Coeffs>56,-576;34,-576;40,-576;1,576</Coeffs></TU>
		</CU>
		<CU X="176" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="184" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="176" Y="184" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-41</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="184" Y="184" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-40</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="184" Y="184" Size="8" NonZero="1" Energy="1296.0"><Coeffs>0,-576</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-76</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="192" Y="128" Size="32" NonZero="34" Energy="44064.0"><Coeffs>741,-144;834,144;833,-144;769,-144;393,-144;517,-144;739,-144;389,-144;611,-144;578,-144;544,-144;481,-144;385,144;416,144;384,144;197,144;196,144;323,144;322,144;353,144;290,144;321,144;352,144;320,144;256,144;68,144;227,-144;195,-144;226,-144;163,-144;225,-144;66,144;96,144;33,-144</Coeffs></TU>
		</CU>
		<CU X="224" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-106</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="240" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-106</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="240" Y="128" Size="8" NonZero="4" Energy="5184.0"><Coeffs>48,-576;40,-576;32,576;1,-576</Coeffs></TU>
		</CU>
		<CU X="248" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-106</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="240" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-106</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="248" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-106</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="224" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-76</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="224" Y="144" Size="16" NonZero="1" Energy="1296.0"><Coeffs>162,-288</Coeffs></TU>
		</CU>
		<CU X="240" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-76</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="240" Y="144" Size="16" NonZero="4" Energy="5184.0"><Coeffs>132,288;68,288;115,-288;0,-288</Coeffs></TU>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-42</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="192" Y="160" Size="32" NonZero="5" Energy="6480.0"><Coeffs>512,144;417,-144;228,-144;132,144;129,-144</Coeffs></TU>
		</CU>
		<CU X="224" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-42</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="240" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-44</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="240" Y="160" Size="16" NonZero="1" Energy="1296.0"><Coeffs>48,-288</Coeffs></TU>
		</CU>
		<CU X="224" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-44</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="240" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-44</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="240" Y="176" Size="16" NonZero="6" Energy="7776.0"><Coeffs>128,288;114,-288;112,288;96,-288;50,-288;48,288</Coeffs></TU>
		</CU>
		<CU X="256" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-76</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="256" Y="128" Size="16" NonZero="2" Energy="3200.0"><Coeffs>240,-320;2,320</Coeffs></TU>
		</CU>
		<CU X="272" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="272" Y="128" Size="16" NonZero="2" Energy="3200.0"><Coeffs>48,320;32,-320</Coeffs></TU>
		</CU>
		<CU X="256" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-76</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="264" Y="144" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-76</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="264" Y="144" Size="8" NonZero="2" Energy="3200.0"><Coeffs>32,-640;16,640</Coeffs></TU>
		</CU>
		<CU X="256" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-39</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="264" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-39</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="272" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-39</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="272" Y="144" Size="16" NonZero="2" Energy="3200.0"><Coeffs>96,-320;64,320</Coeffs></TU>
		</CU>
		<CU X="288" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="288" Y="128" Size="32" NonZero="17" Energy="27200.0"><Coeffs>801,-160;455,-160;546,-160;482,160;480,160;196,-160;132,-160;322,-160;353,-160;352,160;288,160;39,160;194,160;162,160;128,-160;32,160;0,-160</Coeffs></TU>
		</CU>
		<CU X="256" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-44</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="256" Y="160" Size="32" NonZero="23" Energy="29808.0"><Coeffs>678,144;740,-144;835,144;771,144;769,-144;643,144;579,144;545,144;483,-144;451,144;482,144;419,-144;481,144;417,144;196,-144;132,-144;355,-144;353,144;226,-144;162,-144;192,144;128,144;67,144</Coeffs></TU>
		</CU>
		<CU X="288" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-44</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="288" Y="160" Size="32" NonZero="4" Energy="4096.0"><Coeffs>160,-128;66,-128;34,-128;0,-128</Coeffs></TU>
		</CU>
		<CU X="320" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-79</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="320" Y="128" Size="32" NonZero="14" Energy="22400.0"><Coeffs>960,-160;897,160;800,-160;519,-160;707,160;422,-160;512,160;385,-160;132,160;321,160;289,160;36,160;192,-160;33,-160</Coeffs></TU>
		</CU>
		<CU X="352" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-79</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="352" Y="128" Size="16" NonZero="5" Energy="8000.0"><Coeffs>179,-320;99,320;82,320;34,-320;0,320</Coeffs></TU>
		</CU>
		<CU X="368" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-79</X>
				<Y>-9</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="352" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-46</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
		</CU>
		<CU X="368" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-46</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="368" Y="144" Size="16" NonZero="5" Energy="8000.0"><Coeffs>195,320;116,-320;178,320;82,-320;97,320</Coeffs></TU>
		</CU>
		<CU X="320" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-46</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="352" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-46</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-79</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="384" Y="128" Size="16" NonZero="3" Energy="6075.0"><Coeffs>37,360;97,-360;96,360</Coeffs></TU>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-79</X>
				<Y>-9</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="384" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-43</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="392" Y="144" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-43</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="384" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-46</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="392" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-43</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="392" Y="152" Size="8" NonZero="10" Energy="32400.0"><Coeffs>7,-720;13,-720;5,720;4,720;11,720;3,-1440;10,720;2,-1440;1,720;0,720</Coeffs></TU>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-49</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="400" Y="144" Size="16" NonZero="6" Energy="12150.0"><Coeffs>144,-360;128,360;21,360;20,360;4,-360;2,360</Coeffs></TU>
		</CU>
		<CU X="384" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="384" Y="160" Size="8" NonZero="4" Energy="15552.0"><Coeffs>25,-576;17,576;16,-576;8,1728</Coeffs></TU>
		</CU>
		<CU X="392" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="392" Y="160" Size="8" NonZero="4" Energy="5184.0"><Coeffs>32,-576;25,576;9,576;8,-576</Coeffs></TU>
		</CU>
		<CU X="384" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-46</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="392" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="392" Y="168" Size="8" NonZero="4" Energy="9072.0"><Coeffs>9,-576;16,-576;1,-576;0,-1152</Coeffs></TU>
		</CU>
		<CU X="400" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="400" Y="160" Size="8" NonZero="3" Energy="14256.0"><Coeffs>25,-576;9,-576;8,-1728</Coeffs></TU>
		</CU>
		<CU X="408" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="408" Y="160" Size="8" NonZero="2" Energy="2592.0"><Coeffs>32,576;16,-576</Coeffs></TU>
		</CU>
		<CU X="400" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-106</X>
					<Y>-20</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="408" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-106</X>
				<Y>-20</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-106</X>
				<Y>-20</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-107</X>
					<Y>-23</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="0" Y="192" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-39</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="192" Size="8" NonZero="6" Energy="27216.0"><Coeffs>24,-576;9,576;16,576;1,-576;8,-576;0,-2304</Coeffs></TU>
		</CU>
		<CU X="8" Y="192" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-39</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="0" Y="200" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="200" Size="8" NonZero="2" Energy="2592.0"><Coeffs>32,-576;16,576</Coeffs></TU>
		</CU>
		<CU X="8" Y="200" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-39</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="8" Y="200" Size="8" NonZero="3" Energy="3888.0"><Coeffs>9,576;16,576;1,576</Coeffs></TU>
		</CU>
		<CU X="16" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-39</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="16" Y="192" Size="16" NonZero="11" Energy="14256.0"><Coeffs>193,288;145,-288;128,288;114,288;113,-288;96,-288;80,288;17,-288;32,-288;16,288;0,288</Coeffs></TU>
		</CU>
		<CU X="0" Y="208" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="8" Y="208" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="8" Y="208" Size="8" NonZero="2" Energy="2592.0"><Coeffs>24,-576;16,576</Coeffs></TU>
		</CU>
		<CU X="0" Y="216" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-34</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="216" Size="8" NonZero="3" Energy="7776.0"><Coeffs>16,-576;1,576;0,1152</Coeffs></TU>
		</CU>
		<CU X="8" Y="216" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-34</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="16" Y="208" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-39</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="16" Y="208" Size="16" NonZero="11" Energy="14256.0"><Coeffs>192,288;129,-288;144,-288;66,-288;81,288;65,288;80,288;50,288;34,-288;17,-288;1,288</Coeffs></TU>
		</CU>
		<CU X="32" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-38</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="32" Y="192" Size="16" NonZero="7" Energy="9072.0"><Coeffs>146,288;176,288;160,288;144,288;82,-288;96,-288;80,-288</Coeffs></TU>
		</CU>
		<CU X="48" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-38</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="48" Y="192" Size="16" NonZero="14" Energy="18144.0"><Coeffs>176,-288;115,-288;83,288;98,288;67,-288;80,-288;51,-288;34,-288;49,-288;3,-288;18,-288;48,288;16,-288;0,288</Coeffs></TU>
		</CU>
		<CU X="32" Y="208" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-54</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="48" Y="208" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-54</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="48" Y="208" Size="16" NonZero="2" Energy="2592.0"><Coeffs>96,288;1,288</Coeffs></TU>
		</CU>
		<CU X="0" Y="224" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-34</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="224" Size="8" NonZero="8" Energy="14256.0"><Coeffs>33,576;40,576;32,576;25,576;9,-576;16,-576;8,-1152;0,576</Coeffs></TU>
		</CU>
		<CU X="8" Y="224" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-39</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="8" Y="224" Size="8" NonZero="2" Energy="2592.0"><Coeffs>24,-576;1,576</Coeffs></TU>
		</CU>
		<CU X="0" Y="232" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>35</QP>
			<TU X="0" Y="232" Size="8" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="8" Y="232" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-39</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-54</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-54</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-54</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-32</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="64" Y="192" Size="32" NonZero="27" Energy="34992.0"><Coeffs>615,144;516,144;643,-144;736,-144;672,-144;388,144;546,-144;577,144;513,144;544,144;358,-144;260,144;483,-144;418,-144;449,144;480,144;386,-144;416,144;166,-144;291,-144;353,144;289,-144;129,-144;160,144;99,144;98,-144;0,-144</Coeffs></TU>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-66</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="96" Y="192" Size="32" NonZero="22" Energy="32400.0"><Coeffs>553,144;647,-144;802,-144;609,144;546,-144;544,288;325,-144;483,144;448,144;196,-144;291,144;352,-144;258,144;320,144;257,144;256,144;195,144;226,-144;224,-144;65,144;2,144;33,-144</Coeffs></TU>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-4</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-75</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-74</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-66</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="128" Y="192" Size="32" NonZero="26" Energy="37584.0"><Coeffs>552,-144;771,-144;833,144;768,-144;739,-144;675,144;674,-144;609,-144;546,-144;545,-144;325,144;356,-144;292,-144;418,-144;449,144;231,-144;291,144;259,-144;163,144;193,-144;160,144;128,144;3,144;34,144;32,-144;0,-288</Coeffs></TU>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-38</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="160" Y="192" Size="32" NonZero="41" Energy="54272.0"><Coeffs>902,-128;896,-256;678,-128;740,128;644,-128;865,-128;770,-128;801,-128;517,128;672,-128;265,-128;453,128;294,128;481,-128;387,-128;449,-256;417,-128;385,-128;416,-128;197,128;132,128;323,-128;291,-128;290,-128;352,-128;258,-128;257,-128;288,-128;103,-128;5,128;4,-128;225,-128;193,-128;224,-128;67,128;35,128;96,-256;64,-256;1,128;32,-128;0,-128</Coeffs></TU>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-35</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="144" Y="224" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-35</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="152" Y="224" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-38</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="144" Y="232" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-35</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="152" Y="232" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-35</X>
				<Y>-9</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-38</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-38</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-38</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="192" Y="192" Size="32" NonZero="16" Energy="16384.0"><Coeffs>837,128;709,-128;737,128;643,-128;544,128;450,-128;291,-128;321,128;71,-128;225,-128;193,-128;160,-128;97,-128;64,-128;32,-128;0,128</Coeffs></TU>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-42</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="224" Y="192" Size="32" NonZero="16" Energy="20736.0"><Coeffs>960,-144;834,-144;642,144;265,-144;486,-144;453,-144;420,-144;168,-144;418,-144;134,144;354,144;289,-144;320,144;256,144;102,144;6,144</Coeffs></TU>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-60</X>
					<Y>-15</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="192" Y="224" Size="16" NonZero="2" Energy="2048.0"><Coeffs>32,256;0,256</Coeffs></TU>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-60</X>
				<Y>-15</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-60</X>
				<Y>-15</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-60</X>
				<Y>-15</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-44</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="256" Y="192" Size="16" NonZero="7" Energy="7168.0"><Coeffs>195,-256;193,256;147,256;161,256;113,-256;80,256;18,-256</Coeffs></TU>
		</CU>
		<CU X="272" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-44</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="272" Y="192" Size="16" NonZero="13" Energy="13312.0"><Coeffs>224,256;177,-256;144,-256;128,-256;115,-256;99,-256;113,256;97,-256;112,256;96,256;64,-256;34,256;1,256</Coeffs></TU>
		</CU>
		<CU X="256" Y="208" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-42</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="272" Y="208" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-42</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-42</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="288" Y="192" Size="32" NonZero="8" Energy="11264.0"><Coeffs>163,-128;194,128;193,128;192,-256;3,128;96,-128;33,-128;0,128</Coeffs></TU>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-60</X>
				<Y>-15</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-60</X>
				<Y>-15</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-60</X>
				<Y>-15</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-37</X>
				<Y>-13</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-42</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-47</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-37</X>
				<Y>-13</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-37</X>
				<Y>-13</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-37</X>
				<Y>-13</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-47</X>
				<Y>-12</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-110</X>
					<Y>-28</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="384" Y="192" Size="32" NonZero="1" Energy="1024.0"><Coeffs>32,-128</Coeffs></TU>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-110</X>
				<Y>-28</Y>
			</MotionVector>
			<SkipQP>34</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-37</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>34</QP>
			<TU X="400" Y="224" Size="16" NonZero="2" Energy="2048.0"><Coeffs>16,-256;0,-256</Coeffs></TU>
		</CU>
	</Slice>
	<Slice poc="6" QP="39">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>108</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-34</X>
				<Y>3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-34</X>
				<Y>3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>18</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-34</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-34</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>7</RefPOC>
					<X>18</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="64" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>18</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-34</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>7</RefPOC>
					<X>18</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="0" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="32" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="0" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="32" Y="160" Size="32" NonZero="7" Energy="22743.0"><Coeffs>674,-228;421,228;132,-228;161,228;97,-228;2,-228;64,-228</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>7</RefPOC>
					<X>18</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="64" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="96" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="64" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="96" Y="160" Size="32" NonZero="11" Energy="35739.0"><Coeffs>608,228;514,228;544,-228;258,-228;163,228;194,-228;225,228;161,228;99,-228;66,228;65,-228</Coeffs></TU>
		</CU>
		<CU X="128" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="160" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>7</RefPOC>
					<X>16</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="128" Y="160" Size="32" NonZero="6" Energy="19494.0"><Coeffs>832,228;581,-228;420,228;515,228;353,228;96,-228</Coeffs></TU>
		</CU>
		<CU X="160" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>14</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-33</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>7</RefPOC>
					<X>15</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="224" Y="160" Size="32" NonZero="8" Energy="25992.0"><Coeffs>256,-228;227,-228;194,-228;161,228;192,228;99,228;64,-228;1,-228</Coeffs></TU>
		</CU>
		<CU X="256" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="288" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="288" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-32</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-62</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="320" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-62</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-62</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-62</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="392" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-62</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-62</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="392" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-97</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="400" Y="144" Size="16" NonZero="1" Energy="3249.0"><Coeffs>0,-456</Coeffs></TU>
		</CU>
		<CU X="384" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="384" Y="160" Size="16" NonZero="2" Energy="6498.0"><Coeffs>65,-456;32,-456</Coeffs></TU>
		</CU>
		<CU X="400" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>3</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>7</RefPOC>
					<X>-1</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="400" Y="160" Size="8" NonZero="1" Energy="3249.0"><Coeffs>0,912</Coeffs></TU>
		</CU>
		<CU X="408" Y="160" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>3</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="408" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>7</RefPOC>
					<X>18</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>18</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-23</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-23</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-22</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-22</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-22</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-22</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-22</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-21</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-21</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-21</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-22</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>14</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-23</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>12</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-23</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>12</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>14</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>14</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-27</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>14</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-9</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>12</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-9</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>12</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-9</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>12</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-25</X>
				<Y>-9</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>12</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>7</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
	</Slice>
	<Slice poc="5" QP="40">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>90</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>18</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="0" Y="64" Size="32" NonZero="2" Energy="6498.0"><Coeffs>899,-228;740,-228</Coeffs></TU>
			<TU X="32" Y="64" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="0" Y="96" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="32" Y="96" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="64" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-18</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="0" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="32" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="0" Y="160" Size="32" NonZero="9" Energy="36864.0"><Coeffs>674,-256;385,-256;291,256;259,-256;290,256;258,-256;257,-256;130,-256;98,256</Coeffs></TU>
			<TU X="32" Y="160" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="64" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-15</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>16</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="128" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="160" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="128" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="160" Y="160" Size="32" NonZero="3" Energy="12288.0"><Coeffs>192,-256;97,-256;32,256</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-15</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>16</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="192" Y="160" Size="32" NonZero="2" Energy="6498.0"><Coeffs>192,228;97,228</Coeffs></TU>
		</CU>
		<CU X="224" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>15</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-15</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>14</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="320" Y="128" Size="32" NonZero="4" Energy="12996.0"><Coeffs>705,-228;384,-228;354,-228;227,228</Coeffs></TU>
			<TU X="352" Y="128" Size="32" NonZero="6" Energy="19494.0"><Coeffs>549,228;643,-228;164,228;289,-228;257,228;64,-228</Coeffs></TU>
			<TU X="320" Y="160" Size="32" NonZero="1" Energy="3249.0"><Coeffs>68,228</Coeffs></TU>
			<TU X="352" Y="160" Size="32" NonZero="1" Energy="3249.0"><Coeffs>33,228</Coeffs></TU>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-11</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>11</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-16</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-12</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>12</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-15</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
	</Slice>
	<Slice poc="12" QP="38">
		<SliceType>SLICE_TYPE_P</SliceType>
		<Bytes>712</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-85</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="0" Y="0" Size="32" NonZero="5" Energy="14256.0"><Coeffs>33,-144;64,-144;1,-288;32,-288;0,-144</Coeffs></TU>
		</CU>
		<CU X="32" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-90</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="16" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="0" Y="48" Size="16" NonZero="9" Energy="14400.0"><Coeffs>225,-320;177,320;176,320;129,-320;128,320;97,-320;81,-320;64,-320;17,-320</Coeffs></TU>
		</CU>
		<CU X="16" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="24" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="16" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="24" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-90</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="48" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-90</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-90</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="48" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-90</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="48" Y="48" Size="16" NonZero="10" Energy="16000.0"><Coeffs>194,-320;192,320;178,320;176,-320;160,-320;113,-320;33,320;48,-320;32,-320;16,320</Coeffs></TU>
		</CU>
		<CU X="64" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-90</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="64" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-90</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="80" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-90</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-90</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="64" Y="48" Size="16" NonZero="13" Energy="25600.0"><Coeffs>209,-320;193,-320;177,320;113,320;97,320;81,-320;96,320;65,320;80,320;64,-320;35,-320;48,320;0,640</Coeffs></TU>
		</CU>
		<CU X="80" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-110</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="96" Y="32" Size="32" NonZero="8" Energy="12800.0"><Coeffs>226,160;224,160;192,-160;128,160;98,-160;2,-160;64,-160;0,160</Coeffs></TU>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-94</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-94</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="384" Y="0" Size="32" NonZero="1" Energy="1296.0"><Coeffs>0,-144</Coeffs></TU>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-80</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-90</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="0" Y="64" Size="32" NonZero="35" Energy="543609.0"><Coeffs>768,204;674,204;705,-204;641,204;640,204;576,-204;513,-204;385,408;416,-204;291,204;353,204;352,204;289,204;320,-408;288,408;163,-204;225,-408;193,408;224,204;130,-204;161,408;192,204;160,204;128,-408;67,204;98,-204;97,-816;34,204;65,-1020;96,-1020;33,612;64,-1020;1,612;32,816;0,1224</Coeffs></TU>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-111</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="32" Y="64" Size="32" NonZero="19" Energy="38475.0"><Coeffs>708,180;642,-180;515,180;546,-180;483,180;480,180;291,-180;322,-180;259,-180;352,180;226,180;225,-180;162,-180;193,180;98,-180;35,180;3,-180;2,180;32,-180</Coeffs></TU>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-90</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="0" Y="96" Size="32" NonZero="28" Energy="111375.0"><Coeffs>736,-180;391,180;420,-180;388,-180;577,180;513,180;544,-180;512,180;449,-180;416,180;353,180;321,-180;352,720;289,-180;256,180;194,-180;193,360;224,180;130,180;161,-180;192,360;129,-360;128,-180;97,180;3,180;65,-180;96,360;32,180</Coeffs></TU>
		</CU>
		<CU X="32" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-111</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="32" Y="96" Size="16" NonZero="5" Energy="10125.0"><Coeffs>145,-360;129,-360;128,-360;81,360;32,360</Coeffs></TU>
		</CU>
		<CU X="48" Y="96" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-111</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="56" Y="96" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-111</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="48" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-111</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="56" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="32" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-111</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="32" Y="112" Size="16" NonZero="4" Energy="8100.0"><Coeffs>112,-360;34,360;3,360;17,-360</Coeffs></TU>
		</CU>
		<CU X="48" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-111</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="64" Y="64" Size="16" NonZero="6" Energy="12150.0"><Coeffs>224,360;208,360;129,-360;48,-360;17,360;0,-360</Coeffs></TU>
		</CU>
		<CU X="80" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-110</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="80" Y="64" Size="16" NonZero="6" Energy="12150.0"><Coeffs>114,-360;98,-360;97,-360;49,-360;48,-360;16,-360</Coeffs></TU>
		</CU>
		<CU X="64" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="72" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-110</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="64" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-85</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="64" Y="88" Size="8" NonZero="3" Energy="6075.0"><Coeffs>57,-720;56,-720;32,-720</Coeffs></TU>
		</CU>
		<CU X="72" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-85</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="80" Y="80" Size="16" NonZero="3" Energy="6075.0"><Coeffs>130,-360;114,-360;82,360</Coeffs></TU>
		</CU>
		<CU X="96" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-110</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="96" Y="64" Size="16" NonZero="4" Energy="8100.0"><Coeffs>114,-360;113,360;97,-360;32,-360</Coeffs></TU>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-85</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="96" Y="80" Size="16" NonZero="1" Energy="2025.0"><Coeffs>80,-360</Coeffs></TU>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-98</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-98</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-67</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="144" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="128" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-98</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="136" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-98</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="128" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="136" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="144" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-98</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="152" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-98</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="144" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="152" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-98</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="152" Y="88" Size="8" NonZero="2" Energy="4050.0"><Coeffs>8,-720;0,-720</Coeffs></TU>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="176" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-85</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="160" Y="80" Size="16" NonZero="4" Energy="8100.0"><Coeffs>177,360;112,-360;64,360;48,360</Coeffs></TU>
		</CU>
		<CU X="176" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-85</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="176" Y="80" Size="16" NonZero="7" Energy="14175.0"><Coeffs>160,-360;128,360;81,360;65,360;64,-360;2,-360;0,360</Coeffs></TU>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="160" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-94</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="192" Y="64" Size="32" NonZero="3" Energy="6075.0"><Coeffs>128,180;35,-180;2,180</Coeffs></TU>
		</CU>
		<CU X="224" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="192" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="208" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="192" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="208" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="224" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="240" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="224" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-94</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="240" Y="112" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="248" Y="112" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="240" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-94</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="240" Y="120" Size="8" NonZero="5" Energy="10125.0"><Coeffs>34,720;25,720;3,-720;1,720;0,720</Coeffs></TU>
		</CU>
		<CU X="248" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="248" Y="120" Size="8" NonZero="4" Energy="14175.0"><Coeffs>3,720;2,720;16,-720;8,-1440</Coeffs></TU>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-88</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="256" Y="64" Size="32" NonZero="1" Energy="2025.0"><Coeffs>0,-180</Coeffs></TU>
			<TU X="288" Y="64" Size="32" NonZero="3" Energy="6075.0"><Coeffs>416,-180;3,-180;64,180</Coeffs></TU>
			<TU X="256" Y="96" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="288" Y="96" Size="32" NonZero="20" Energy="40500.0"><Coeffs>768,-180;705,-180;640,180;611,-180;512,180;358,-180;387,180;480,-180;417,180;448,180;228,-180;320,180;288,-180;102,-180;69,180;161,-180;128,180;33,-180;32,180;0,-180</Coeffs></TU>
		</CU>
		<CU X="320" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-88</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="336" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-88</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="320" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-88</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="320" Y="80" Size="16" NonZero="1" Energy="1600.0"><Coeffs>112,320</Coeffs></TU>
		</CU>
		<CU X="336" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-88</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="336" Y="80" Size="16" NonZero="6" Energy="9600.0"><Coeffs>208,-320;66,-320;50,320;34,-320;48,-320;0,320</Coeffs></TU>
		</CU>
		<CU X="352" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-106</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="352" Y="64" Size="32" NonZero="8" Energy="12800.0"><Coeffs>353,-160;352,160;320,-160;225,-160;193,160;161,-160;129,160;64,-160</Coeffs></TU>
		</CU>
		<CU X="320" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-88</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="336" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-106</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="336" Y="96" Size="16" NonZero="3" Energy="6075.0"><Coeffs>18,-360;32,360;0,-360</Coeffs></TU>
		</CU>
		<CU X="320" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-105</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="320" Y="112" Size="16" NonZero="2" Energy="4050.0"><Coeffs>241,360;176,-360</Coeffs></TU>
		</CU>
		<CU X="336" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-105</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="352" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-105</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-87</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="384" Y="64" Size="32" NonZero="1" Energy="1600.0"><Coeffs>160,160</Coeffs></TU>
		</CU>
		<CU X="384" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-105</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="384" Y="96" Size="16" NonZero="4" Energy="10404.0"><Coeffs>144,-408;112,-408;65,408;33,408</Coeffs></TU>
		</CU>
		<CU X="400" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="400" Y="96" Size="8" NonZero="1" Energy="2601.0"><Coeffs>0,-816</Coeffs></TU>
		</CU>
		<CU X="408" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>38</QP>
			<TU X="408" Y="96" Size="8" NonZero="2" Energy="5202.0"><Coeffs>1,-816;0,816</Coeffs></TU>
		</CU>
		<CU X="400" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-140</X>
					<Y>-15</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="408" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-140</X>
				<Y>-15</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-140</X>
				<Y>-15</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="400" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-140</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="400" Y="112" Size="16" NonZero="1" Energy="2601.0"><Coeffs>81,-408</Coeffs></TU>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-90</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="0" Y="128" Size="16" NonZero="10" Energy="33813.0"><Coeffs>144,408;128,-408;96,408;64,-816;34,-408;48,-408;2,408;32,-408;1,408;0,408</Coeffs></TU>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-90</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="0" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-90</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="0" Y="144" Size="16" NonZero="3" Energy="15606.0"><Coeffs>128,-408;96,-408;64,-816</Coeffs></TU>
		</CU>
		<CU X="16" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-90</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="16" Y="144" Size="16" NonZero="3" Energy="7803.0"><Coeffs>177,-408;176,-408;129,-408</Coeffs></TU>
		</CU>
		<CU X="32" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-111</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="32" Y="128" Size="32" NonZero="3" Energy="7803.0"><Coeffs>480,204;130,204;129,-204</Coeffs></TU>
		</CU>
		<CU X="0" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-65</X>
					<Y>-36</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="0" Y="160" Size="16" NonZero="4" Energy="10404.0"><Coeffs>80,-408;48,-408;2,408;1,-408</Coeffs></TU>
		</CU>
		<CU X="16" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-82</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="16" Y="160" Size="16" NonZero="4" Energy="10404.0"><Coeffs>113,-408;112,-408;81,-408;1,-408</Coeffs></TU>
		</CU>
		<CU X="0" Y="176" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>38</QP>
			<TU X="0" Y="176" Size="16" NonZero="15" Energy="296514.0"><Coeffs>147,-408;162,408;161,-408;145,408;115,408;98,-408;112,-408;66,-408;96,408;80,408;50,408;17,-408;32,-2856;1,816;0,2856</Coeffs></TU>
		</CU>
		<CU X="16" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-82</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="16" Y="176" Size="16" NonZero="12" Energy="31212.0"><Coeffs>225,-408;194,-408;192,-408;116,-408;131,408;128,408;113,-408;112,408;64,-408;2,408;17,408;1,-408</Coeffs></TU>
		</CU>
		<CU X="32" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-96</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="48" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-128</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="56" Y="160" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-128</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="48" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-96</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="56" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-96</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="32" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="40" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-96</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="32" Y="184" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-122</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="32" Y="184" Size="8" NonZero="1" Energy="2601.0"><Coeffs>17,-816</Coeffs></TU>
		</CU>
		<CU X="40" Y="184" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-122</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="48" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-122</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="48" Y="176" Size="16" NonZero="6" Energy="15606.0"><Coeffs>148,-408;240,-408;193,408;161,408;130,408;18,-408</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-111</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="64" Y="128" Size="16" NonZero="1" Energy="2601.0"><Coeffs>65,-408</Coeffs></TU>
		</CU>
		<CU X="80" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-111</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="88" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="80" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-111</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="88" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-111</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="88" Y="136" Size="8" NonZero="1" Energy="2601.0"><Coeffs>0,-816</Coeffs></TU>
		</CU>
		<CU X="64" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-128</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="80" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-128</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-125</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="96" Y="128" Size="16" NonZero="2" Energy="5202.0"><Coeffs>130,408;114,-408</Coeffs></TU>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="96" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-128</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="104" Y="144" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-128</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="96" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-128</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="104" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-68</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="112" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-125</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="112" Y="144" Size="16" NonZero="6" Energy="15606.0"><Coeffs>241,408;210,408;225,-408;194,408;82,-408;18,-408</Coeffs></TU>
		</CU>
		<CU X="64" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-96</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="80" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-96</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="64" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-122</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="72" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-67</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="64" Y="184" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-107</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="72" Y="184" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-107</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="80" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-109</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="80" Y="176" Size="16" NonZero="8" Energy="20808.0"><Coeffs>240,408;68,408;145,408;160,408;114,-408;97,-408;112,-408;50,408</Coeffs></TU>
		</CU>
		<CU X="96" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-125</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="112" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-68</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="96" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-68</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="96" Y="176" Size="16" NonZero="10" Energy="26010.0"><Coeffs>176,-408;130,-408;145,-408;144,408;112,-408;51,408;34,408;49,408;18,-408;2,-408</Coeffs></TU>
		</CU>
		<CU X="112" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-71</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="112" Y="176" Size="16" NonZero="4" Energy="10404.0"><Coeffs>161,-408;145,408;128,-408;81,-408</Coeffs></TU>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-85</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-74</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="144" Y="128" Size="16" NonZero="9" Energy="23409.0"><Coeffs>192,408;176,-408;160,408;96,-408;80,408;51,-408;50,-408;48,-408;0,408</Coeffs></TU>
		</CU>
		<CU X="128" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-125</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="144" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-82</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="160" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-81</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="160" Y="128" Size="32" NonZero="5" Energy="13005.0"><Coeffs>289,204;257,204;256,-204;160,204;99,204</Coeffs></TU>
		</CU>
		<CU X="128" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="144" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-82</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="144" Y="160" Size="16" NonZero="1" Energy="2601.0"><Coeffs>17,408</Coeffs></TU>
		</CU>
		<CU X="128" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="136" Y="176" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-68</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="136" Y="176" Size="8" NonZero="1" Energy="2601.0"><Coeffs>9,816</Coeffs></TU>
		</CU>
		<CU X="128" Y="184" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-82</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="136" Y="184" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-68</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="144" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-68</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="144" Y="176" Size="16" NonZero="8" Energy="28611.0"><Coeffs>240,408;129,-408;115,408;66,408;81,816;64,-408;1,-408;0,-408</Coeffs></TU>
		</CU>
		<CU X="160" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="160" Y="160" Size="32" NonZero="1" Energy="2601.0"><Coeffs>260,-204</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-134</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="192" Y="128" Size="16" NonZero="2" Energy="4050.0"><Coeffs>160,-360;65,-360</Coeffs></TU>
		</CU>
		<CU X="208" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-134</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="208" Y="128" Size="16" NonZero="5" Energy="10125.0"><Coeffs>96,-360;64,-360;33,-360;1,-360;16,-360</Coeffs></TU>
		</CU>
		<CU X="192" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-95</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="208" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-79</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="208" Y="144" Size="16" NonZero="1" Energy="2025.0"><Coeffs>112,360</Coeffs></TU>
		</CU>
		<CU X="224" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-79</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="192" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-95</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="208" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-79</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="208" Y="160" Size="16" NonZero="5" Energy="13005.0"><Coeffs>80,408;48,-408;17,-408;32,-408;16,408</Coeffs></TU>
		</CU>
		<CU X="192" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="200" Y="176" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="184" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="192" Y="184" Size="8" NonZero="3" Energy="7803.0"><Coeffs>25,816;16,-816;0,-816</Coeffs></TU>
		</CU>
		<CU X="200" Y="184" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="208" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="224" Y="160" Size="32" NonZero="9" Energy="18225.0"><Coeffs>545,180;480,180;323,-180;320,-180;256,-180;227,-180;96,180;64,-180;0,-180</Coeffs></TU>
		</CU>
		<CU X="256" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-81</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="256" Y="128" Size="16" NonZero="11" Energy="22275.0"><Coeffs>240,360;178,360;162,-360;160,-360;113,360;97,-360;80,360;64,360;50,360;48,-360;2,-360</Coeffs></TU>
		</CU>
		<CU X="272" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-133</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="256" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-133</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="272" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-133</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="272" Y="144" Size="16" NonZero="5" Energy="10125.0"><Coeffs>130,360;83,360;98,-360;67,-360;19,360</Coeffs></TU>
		</CU>
		<CU X="288" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-105</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="288" Y="128" Size="32" NonZero="1" Energy="2025.0"><Coeffs>0,-180</Coeffs></TU>
		</CU>
		<CU X="256" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-105</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="264" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-87</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="264" Y="160" Size="8" NonZero="4" Energy="10404.0"><Coeffs>32,816;17,-816;24,-816;9,816</Coeffs></TU>
		</CU>
		<CU X="256" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-87</X>
				<Y>-11</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="264" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-87</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="264" Y="168" Size="8" NonZero="1" Energy="2601.0"><Coeffs>25,-816</Coeffs></TU>
		</CU>
		<CU X="272" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-87</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="272" Y="160" Size="16" NonZero="1" Energy="2601.0"><Coeffs>0,-408</Coeffs></TU>
		</CU>
		<CU X="256" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-87</X>
				<Y>-11</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="272" Y="176" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-79</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="272" Y="176" Size="16" NonZero="2" Energy="5202.0"><Coeffs>80,-408;64,408</Coeffs></TU>
		</CU>
		<CU X="288" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-79</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="288" Y="160" Size="32" NonZero="11" Energy="22275.0"><Coeffs>608,-180;513,180;544,-180;448,180;321,-180;289,-180;288,-180;128,180;67,180;35,180;0,-180</Coeffs></TU>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-88</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="320" Y="128" Size="32" NonZero="7" Energy="14175.0"><Coeffs>577,-180;292,180;226,180;131,-180;160,-180;3,-180;96,-180</Coeffs></TU>
			<TU X="352" Y="128" Size="32" NonZero="18" Energy="36450.0"><Coeffs>995,180;993,-180;960,-180;803,180;548,180;739,180;707,-180;737,-180;704,-180;640,-180;384,-180;104,180;132,180;354,-180;353,-180;320,-180;37,180;36,180</Coeffs></TU>
			<TU X="320" Y="160" Size="32" NonZero="3" Energy="6075.0"><Coeffs>129,180;128,-180;64,-180</Coeffs></TU>
			<TU X="352" Y="160" Size="32" NonZero="6" Energy="18225.0"><Coeffs>257,180;193,180;192,-180;160,-180;97,360;96,-180</Coeffs></TU>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-88</X>
				<Y>-11</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-140</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="400" Y="128" Size="16" NonZero="1" Energy="2601.0"><Coeffs>48,408</Coeffs></TU>
		</CU>
		<CU X="384" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-88</X>
				<Y>-11</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="392" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-88</X>
				<Y>-11</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-106</X>
					<Y>-15</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="384" Y="152" Size="8" NonZero="1" Energy="2601.0"><Coeffs>26,816</Coeffs></TU>
		</CU>
		<CU X="392" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-106</X>
					<Y>-18</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="392" Y="152" Size="8" NonZero="4" Energy="18207.0"><Coeffs>5,816;3,-816;2,-1632;0,816</Coeffs></TU>
		</CU>
		<CU X="400" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-88</X>
				<Y>-11</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="408" Y="144" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-98</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="408" Y="144" Size="8" NonZero="2" Energy="5202.0"><Coeffs>40,-816;32,816</Coeffs></TU>
		</CU>
		<CU X="400" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-106</X>
				<Y>-18</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="408" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-106</X>
				<Y>-18</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="384" Y="160" Size="16" NonZero="11" Energy="44550.0"><Coeffs>130,-360;113,-360;97,-360;112,360;80,-360;64,-360;51,360;49,360;48,-1080;1,720;16,360</Coeffs></TU>
		</CU>
		<CU X="400" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="400" Y="160" Size="8" NonZero="5" Energy="16200.0"><Coeffs>17,-720;9,-720;16,720;8,-720;0,1440</Coeffs></TU>
		</CU>
		<CU X="408" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>14</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="400" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-16</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="408" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-91</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-16</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-91</X>
				<Y>-16</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-91</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="0" Y="192" Size="32" NonZero="25" Energy="93636.0"><Coeffs>901,204;736,204;544,204;483,-204;480,204;384,-204;289,204;320,-204;257,-204;288,204;256,-204;227,204;194,-204;225,-204;193,-204;130,-204;129,204;160,204;128,204;97,204;3,204;65,204;33,-204;1,-408;0,-612</Coeffs></TU>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-72</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="32" Y="192" Size="32" NonZero="3" Energy="7803.0"><Coeffs>322,-204;160,204;96,204</Coeffs></TU>
		</CU>
		<CU X="0" Y="224" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-91</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="0" Y="224" Size="8" NonZero="3" Energy="7803.0"><Coeffs>32,-816;17,-816;24,-816</Coeffs></TU>
		</CU>
		<CU X="8" Y="224" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-54</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="0" Y="232" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-54</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="8" Y="232" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-57</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-54</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="16" Y="224" Size="8" NonZero="1" Energy="2601.0"><Coeffs>24,816</Coeffs></TU>
		</CU>
		<CU X="24" Y="224" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-72</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="24" Y="224" Size="8" NonZero="1" Energy="2601.0"><Coeffs>1,816</Coeffs></TU>
		</CU>
		<CU X="16" Y="232" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-54</X>
				<Y>-5</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="24" Y="232" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-72</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-72</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-72</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-73</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="64" Y="192" Size="32" NonZero="8" Energy="20808.0"><Coeffs>645,204;641,-204;545,204;359,204;353,-204;320,-204;256,-204;227,-204</Coeffs></TU>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-73</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="96" Y="192" Size="32" NonZero="13" Energy="33813.0"><Coeffs>710,-204;548,-204;704,204;640,204;487,204;454,204;579,-204;608,-204;514,-204;418,204;256,-204;193,204;160,204</Coeffs></TU>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-72</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-67</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-67</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-67</X>
				<Y>-12</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-73</X>
				<Y>-6</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="144" Y="192" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-66</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="144" Y="192" Size="8" NonZero="3" Energy="7803.0"><Coeffs>48,816;1,-816;0,816</Coeffs></TU>
		</CU>
		<CU X="152" Y="192" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="152" Y="192" Size="8" NonZero="3" Energy="7803.0"><Coeffs>32,-816;1,816;0,816</Coeffs></TU>
		</CU>
		<CU X="144" Y="200" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-66</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="152" Y="200" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-66</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="152" Y="200" Size="8" NonZero="1" Energy="2601.0"><Coeffs>8,816</Coeffs></TU>
		</CU>
		<CU X="128" Y="208" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-67</X>
				<Y>-12</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="144" Y="208" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-67</X>
				<Y>-12</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="160" Y="192" Size="8" NonZero="1" Energy="2601.0"><Coeffs>8,816</Coeffs></TU>
		</CU>
		<CU X="168" Y="192" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="168" Y="192" Size="8" NonZero="1" Energy="2601.0"><Coeffs>32,-816</Coeffs></TU>
		</CU>
		<CU X="160" Y="200" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="160" Y="200" Size="8" NonZero="1" Energy="2601.0"><Coeffs>0,816</Coeffs></TU>
		</CU>
		<CU X="168" Y="200" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="176" Y="192" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-78</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="176" Y="192" Size="8" NonZero="5" Energy="13005.0"><Coeffs>56,816;25,816;24,-816;2,816;8,816</Coeffs></TU>
		</CU>
		<CU X="184" Y="192" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>-8</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="176" Y="200" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="184" Y="200" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-78</X>
				<Y>-10</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="160" Y="208" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-67</X>
				<Y>-12</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="176" Y="208" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-67</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="176" Y="208" Size="16" NonZero="1" Energy="2601.0"><Coeffs>16,408</Coeffs></TU>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-66</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="128" Y="224" Size="16" NonZero="1" Energy="2601.0"><Coeffs>17,408</Coeffs></TU>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-66</X>
				<Y>-13</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-66</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-66</X>
				<Y>-16</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-67</X>
				<Y>-12</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-70</X>
				<Y>-13</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="240" Y="192" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-70</X>
				<Y>-13</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="208" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-76</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
			<TU X="224" Y="208" Size="16" NonZero="1" Energy="2025.0"><Coeffs>80,-360</Coeffs></TU>
		</CU>
		<CU X="240" Y="208" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-66</X>
				<Y>-16</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-66</X>
				<Y>-16</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-87</X>
				<Y>-11</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="272" Y="192" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-79</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="272" Y="192" Size="16" NonZero="1" Energy="2601.0"><Coeffs>112,408</Coeffs></TU>
		</CU>
		<CU X="256" Y="208" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-76</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="256" Y="208" Size="16" NonZero="5" Energy="13005.0"><Coeffs>131,-408;146,408;113,-408;112,-408;81,-408</Coeffs></TU>
		</CU>
		<CU X="272" Y="208" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-62</X>
				<Y>-22</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-76</X>
				<Y>-17</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-76</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>35</QP>
			<TU X="320" Y="224" Size="16" NonZero="1" Energy="1296.0"><Coeffs>48,288</Coeffs></TU>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-62</X>
				<Y>-22</Y>
			</MotionVector>
			<SkipQP>35</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-62</X>
				<Y>-22</Y>
			</MotionVector>
			<SkipQP>37</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-94</X>
					<Y>-33</Y>
				</MotionVector>
			</PU>
			<QP>37</QP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-76</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>36</QP>
			<TU X="384" Y="192" Size="32" NonZero="3" Energy="4800.0"><Coeffs>97,160;32,160;0,-160</Coeffs></TU>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-94</X>
				<Y>-33</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-94</X>
				<Y>-33</Y>
			</MotionVector>
			<SkipQP>36</SkipQP>
		</CU>
	</Slice>
	<Slice poc="10" QP="39">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>225</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-51</X>
				<Y>4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>34</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-66</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>44</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-66</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>44</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-57</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>37</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-57</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>37</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-57</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>37</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-57</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>37</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-57</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>37</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>33</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="0" Y="64" Size="32" NonZero="9" Energy="31212.0"><Coeffs>801,-204;228,-204;355,-204;354,-204;289,204;288,204;227,-204;1,-204;0,-408</Coeffs></TU>
			<TU X="32" Y="64" Size="32" NonZero="13" Energy="33813.0"><Coeffs>448,204;165,204;355,204;323,204;321,-204;258,204;160,-204;128,-204;99,204;35,-204;3,204;65,204;64,-204</Coeffs></TU>
			<TU X="0" Y="96" Size="32" NonZero="12" Energy="31212.0"><Coeffs>772,204;640,-204;450,-204;197,-204;353,204;289,204;320,204;257,204;226,-204;225,204;128,-204;35,204</Coeffs></TU>
			<TU X="32" Y="96" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="64" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-51</X>
				<Y>4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>34</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="96" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-51</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-68</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-51</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-51</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-51</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-57</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>37</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-47</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>31</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="224" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-47</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>31</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-57</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>37</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>33</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="320" Y="64" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="352" Y="64" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="320" Y="96" Size="32" NonZero="9" Energy="23409.0"><Coeffs>452,204;416,-204;289,204;288,204;256,-204;163,204;193,-204;160,-204;98,-204</Coeffs></TU>
			<TU X="352" Y="96" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>35</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="0" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="32" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="0" Y="160" Size="32" NonZero="19" Energy="61731.0"><Coeffs>774,228;708,228;802,228;613,228;550,-228;360,-228;610,228;609,-228;577,228;514,228;512,-228;41,228;199,-228;258,-228;100,-228;128,-228;97,228;3,-228;0,-228</Coeffs></TU>
			<TU X="32" Y="160" Size="32" NonZero="34" Energy="110466.0"><Coeffs>932,228;839,-228;708,228;707,228;423,228;546,228;359,-228;295,228;326,-228;356,228;418,-228;384,228;9,228;8,228;166,-228;134,228;196,228;164,228;132,-228;291,-228;258,228;289,-228;320,-228;257,228;288,228;71,228;70,-228;100,-228;194,-228;131,228;128,-228;99,-228;35,228;3,-228</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-51</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>34</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="64" Y="128" Size="32" NonZero="3" Energy="9747.0"><Coeffs>643,-228;227,228;66,-228</Coeffs></TU>
		</CU>
		<CU X="96" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-49</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>33</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-49</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>33</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="96" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-43</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="128" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-51</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="160" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-51</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>34</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-43</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="160" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>30</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="160" Y="160" Size="32" NonZero="3" Energy="9747.0"><Coeffs>168,228;196,-228;133,-228</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-47</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>31</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-47</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>31</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="224" Y="128" Size="16" NonZero="1" Energy="2601.0"><Coeffs>80,-408</Coeffs></TU>
		</CU>
		<CU X="240" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-47</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>31</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="240" Y="128" Size="16" NonZero="10" Energy="26010.0"><Coeffs>209,-408;98,408;113,-408;112,408;65,408;35,408;50,408;34,-408;49,408;1,-408</Coeffs></TU>
		</CU>
		<CU X="224" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-47</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>31</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="240" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="192" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="288" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>34</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="256" Y="160" Size="32" NonZero="4" Energy="12996.0"><Coeffs>390,228;326,228;257,228;160,228</Coeffs></TU>
		</CU>
		<CU X="288" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-52</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="320" Y="128" Size="32" NonZero="4" Energy="10404.0"><Coeffs>452,204;611,204;384,-204;355,204</Coeffs></TU>
			<TU X="352" Y="128" Size="32" NonZero="13" Energy="33813.0"><Coeffs>356,204;260,204;483,-204;450,204;354,-204;290,-204;320,-204;71,-204;162,204;224,204;98,-204;64,-204;0,-204</Coeffs></TU>
			<TU X="320" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="352" Y="160" Size="32" NonZero="1" Energy="2601.0"><Coeffs>192,-204</Coeffs></TU>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-52</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="384" Y="144" Size="16" NonZero="9" Energy="29241.0"><Coeffs>23,456;22,-456;6,456;20,456;51,456;35,456;19,-456;17,456;16,-456</Coeffs></TU>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-53</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>35</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="384" Y="160" Size="8" NonZero="3" Energy="7803.0"><Coeffs>40,816;32,816;8,816</Coeffs></TU>
		</CU>
		<CU X="392" Y="160" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="384" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-52</X>
				<Y>-7</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="392" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
		</CU>
		<CU X="400" Y="160" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="400" Y="160" Size="16" NonZero="8" Energy="36414.0"><Coeffs>130,-408;96,-408;64,-408;34,408;17,408;32,816;1,-408;16,-816</Coeffs></TU>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>6</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>6</Y>
			</MotionVector>
			<SkipQP>38</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>29</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>29</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-45</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-32</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-32</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>29</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-49</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>33</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-49</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>33</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-43</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>29</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-43</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>29</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-40</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-40</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>26</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-40</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-40</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-40</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-40</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>26</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>32</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>38</QP>
			<TU X="224" Y="192" Size="32" NonZero="1" Energy="2601.0"><Coeffs>1,-204</Coeffs></TU>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-40</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>26</X>
				<Y>6</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-40</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>26</X>
				<Y>6</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>32</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>32</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>32</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>6</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-46</X>
				<Y>-10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>30</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-37</X>
				<Y>-13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-37</X>
				<Y>-13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-37</X>
				<Y>-13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-37</X>
				<Y>-13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-47</X>
				<Y>-16</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>31</X>
				<Y>11</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-47</X>
				<Y>-16</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>31</X>
				<Y>11</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
	</Slice>
	<Slice poc="8" QP="40">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>105</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>34</X>
				<Y>-3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>44</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>44</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-20</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="0" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="32" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="0" Y="160" Size="32" NonZero="11" Energy="45056.0"><Coeffs>768,-256;546,256;483,-256;482,-256;387,256;418,-256;480,-256;384,256;196,-256;291,-256;32,-256</Coeffs></TU>
			<TU X="32" Y="160" Size="32" NonZero="3" Energy="12288.0"><Coeffs>608,-256;256,256;224,-256</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>38</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-17</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>33</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="192" Y="128" Size="32" NonZero="2" Energy="6498.0"><Coeffs>132,228;257,228</Coeffs></TU>
			<TU X="224" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="192" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="224" Y="160" Size="32" NonZero="5" Energy="16245.0"><Coeffs>416,-228;192,228;97,-228;65,228;64,-228</Coeffs></TU>
		</CU>
		<CU X="256" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-18</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="320" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="352" Y="128" Size="32" NonZero="10" Energy="32490.0"><Coeffs>644,228;771,228;673,-228;481,-228;323,-228;36,228;224,228;130,228;98,-228;32,228</Coeffs></TU>
			<TU X="320" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="352" Y="160" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="384" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="392" Y="144" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="152" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="392" Y="152" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="392" Y="152" Size="8" NonZero="2" Energy="8192.0"><Coeffs>9,-1024;1,1024</Coeffs></TU>
		</CU>
		<CU X="400" Y="144" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-16</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>33</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="400" Y="144" Size="16" NonZero="5" Energy="20480.0"><Coeffs>33,512;48,512;2,-512;16,512;0,-512</Coeffs></TU>
		</CU>
		<CU X="384" Y="160" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="160" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="408" Y="160" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="408" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-27</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-11</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>21</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="0" Y="192" Size="32" NonZero="1" Energy="4096.0"><Coeffs>161,-256</Coeffs></TU>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>21</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>21</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>21</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>21</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-14</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>29</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>21</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>21</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>29</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>29</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>29</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-16</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="160" Y="192" Size="32" NonZero="2" Energy="8192.0"><Coeffs>164,-256;256,256</Coeffs></TU>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-13</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>27</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>31</X>
				<Y>7</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-16</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>33</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-12</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-12</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-12</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-12</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-12</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>25</X>
				<Y>9</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
	</Slice>
	<Slice poc="9" QP="40">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>139</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-34</X>
				<Y>3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-34</X>
				<Y>3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-44</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>22</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-38</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-38</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-38</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-38</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-38</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>20</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="0" Y="64" Size="32" NonZero="4" Energy="12996.0"><Coeffs>288,-228;129,-228;99,228;66,228</Coeffs></TU>
			<TU X="32" Y="64" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="0" Y="96" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="32" Y="96" Size="32" NonZero="1" Energy="3249.0"><Coeffs>416,228</Coeffs></TU>
		</CU>
		<CU X="64" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-53</X>
					<Y>2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>18</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-44</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>22</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-38</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-38</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-33</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-33</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-33</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>17</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>18</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="0" Y="128" Size="32" NonZero="1" Energy="4096.0"><Coeffs>224,256</Coeffs></TU>
			<TU X="32" Y="128" Size="32" NonZero="1" Energy="4096.0"><Coeffs>577,-256</Coeffs></TU>
			<TU X="0" Y="160" Size="32" NonZero="7" Energy="28672.0"><Coeffs>741,-256;41,256;162,-256;130,256;34,-256;96,256;0,-256</Coeffs></TU>
			<TU X="32" Y="160" Size="32" NonZero="11" Energy="45056.0"><Coeffs>933,-256;678,-256;646,256;576,256;483,-256;482,256;449,-256;164,-256;35,-256;96,-256;1,-256</Coeffs></TU>
		</CU>
		<CU X="64" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>18</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>17</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="128" Y="128" Size="32" NonZero="2" Energy="8192.0"><Coeffs>579,-256;578,256</Coeffs></TU>
			<TU X="160" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="128" Y="160" Size="32" NonZero="3" Energy="12288.0"><Coeffs>386,256;385,256;416,-256</Coeffs></TU>
			<TU X="160" Y="160" Size="32" NonZero="3" Energy="12288.0"><Coeffs>168,256;128,-256;96,256</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>-33</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>17</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="192" Y="128" Size="32" NonZero="4" Energy="12996.0"><Coeffs>101,-228;4,228;227,-228;128,228</Coeffs></TU>
			<TU X="224" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="192" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="224" Y="160" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="256" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-33</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>17</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="320" Y="128" Size="32" NonZero="5" Energy="16245.0"><Coeffs>419,-228;418,228;386,228;448,228;353,228</Coeffs></TU>
			<TU X="352" Y="128" Size="32" NonZero="12" Energy="38988.0"><Coeffs>548,-228;576,228;356,228;483,228;450,228;481,-228;291,-228;322,-228;352,-228;225,-228;160,228;96,228</Coeffs></TU>
			<TU X="320" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="352" Y="160" Size="32" NonZero="0" Energy="0.0"/>
		</CU>
		<CU X="384" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-50</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="384" Y="128" Size="32" NonZero="11" Energy="45056.0"><Coeffs>386,-256;72,-256;8,-256;225,-256;129,256;67,-256;35,256;3,-256;2,-256;33,-256;1,256</Coeffs></TU>
		</CU>
		<CU X="384" Y="160" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="384" Y="160" Size="8" NonZero="1" Energy="3249.0"><Coeffs>16,-912</Coeffs></TU>
		</CU>
		<CU X="392" Y="160" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="384" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="392" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="160" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="408" Y="160" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="168" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="408" Y="168" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>7</RefPOC>
					<X>0</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="408" Y="168" Size="8" NonZero="2" Energy="6498.0"><Coeffs>24,-912;0,912</Coeffs></TU>
		</CU>
		<CU X="384" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>17</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="400" Y="176" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>17</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>39</SkipQP>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-21</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-21</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-30</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>15</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-30</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>15</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-21</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-29</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>14</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-21</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-21</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-29</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>14</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-21</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-21</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-33</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-27</X>
				<Y>-5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>13</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>16</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>16</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>16</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>12</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>16</X>
				<Y>5</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>12</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>7</RefPOC>
				<X>-31</X>
				<Y>-11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>12</X>
				<Y>4</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
	</Slice>
	<Slice poc="11" QP="40">
		<SliceType>SLICE_TYPE_B</SliceType>
		<Bytes>67</Bytes>
		<Period>0</Period>
		<CU X="0" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>17</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-17</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>16</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="0" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>16</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="64" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="128" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="160" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="128" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-17</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>17</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="128" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="160" Y="128" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="128" Y="160" Size="32" NonZero="0" Energy="0.0"/>
			<TU X="160" Y="160" Size="32" NonZero="5" Energy="20480.0"><Coeffs>801,-256;384,256;322,256;289,256;3,-256</Coeffs></TU>
		</CU>
		<CU X="192" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="128" Size="64">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="128" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-19</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>19</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>40</QP>
			<TU X="384" Y="128" Size="32" NonZero="9" Energy="36864.0"><Coeffs>546,256;386,-256;417,256;72,-256;101,-256;38,-256;69,256;6,256;0,-256</Coeffs></TU>
		</CU>
		<CU X="384" Y="160" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>39</QP>
			<TU X="384" Y="160" Size="32" NonZero="5" Energy="16245.0"><Coeffs>290,-228;224,228;66,-228;34,-228;0,-228</Coeffs></TU>
		</CU>
		<CU X="0" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="0" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="16" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-11</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>11</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="32" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="48" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="64" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="80" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="96" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="112" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-22</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>22</X>
				<Y>-1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-17</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>17</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="128" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="144" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="160" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="176" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-19</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>19</X>
				<Y>1</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="192" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-14</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>14</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="208" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="224" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="240" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="256" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="272" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="288" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-15</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>15</X>
				<Y>3</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="304" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-16</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>16</X>
				<Y>6</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="320" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="336" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="352" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="368" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="192" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="384" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-18</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>18</X>
				<Y>2</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
		<CU X="400" Y="224" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-16</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>16</X>
				<Y>6</Y>
			</MotionVector>
			<SkipQP>40</SkipQP>
		</CU>
	</Slice>
</HEVCTrace>
