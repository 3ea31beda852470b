<?xml version="1.0" encoding="utf-8"?>
<HEVCTrace version="1">
	<PPS>
		<QP>26</QP>
		<QPCbOffset>0</QPCbOffset>
		<QPCrOffset>0</QPCrOffset>
	</PPS>
	<Slice poc="0" QP="29">
		<SliceType>SLICE_TYPE_I</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="0" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>23</QP>
		</CU>
		<CU X="0" Y="16" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="24" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="24" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="32" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="40" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="32" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="40" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="48" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="56" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="48" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="56" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="32" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="40" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="32" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="40" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>25</QP>
		</CU>
		<CU X="16" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="24" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="16" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="24" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="0" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="8" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="0" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="8" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="16" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="24" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="16" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="24" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="32" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="40" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="32" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="40" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="48" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="56" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="48" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="56" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="80" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="88" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="80" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="88" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="104" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="96" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="104" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="112" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="120" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="112" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="120" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="96" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="104" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="96" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="104" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="112" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="120" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="112" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="120" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="96" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="104" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="96" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="104" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="96" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="104" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="96" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="104" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="128" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="136" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="128" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="136" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="144" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="152" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="144" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="152" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="128" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="136" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="128" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="136" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="144" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="152" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="144" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="152" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="0" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="128" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="136" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="128" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="136" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="152" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="152" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="128" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="136" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="128" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="136" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="152" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="152" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="0" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="8" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="0" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="8" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>24</QP>
		</CU>
		<CU X="0" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="8" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="0" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="8" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="16" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="24" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="16" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="24" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="32" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>25</QP>
		</CU>
		<CU X="48" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="56" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="48" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="56" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="32" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>25</QP>
		</CU>
		<CU X="48" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="56" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="48" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="56" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="0" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="8" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="0" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="8" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="24" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="24" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="0" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>23</QP>
		</CU>
		<CU X="32" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="40" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="32" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="40" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="48" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="56" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="48" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="56" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="32" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="40" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="32" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="40" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="48" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="56" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="48" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="56" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="104" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="96" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="104" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="96" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="104" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="96" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="104" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="64" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>25</QP>
		</CU>
		<CU X="80" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>25</QP>
		</CU>
		<CU X="64" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="72" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="64" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="72" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="80" Y="112" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>25</QP>
		</CU>
		<CU X="96" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="120" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="120" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="128" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>22</QP>
		</CU>
		<CU X="144" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>22</QP>
		</CU>
		<CU X="128" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="136" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="128" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="136" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="144" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="152" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="144" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="152" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="168" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="168" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="168" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="168" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="168" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="168" Y="104" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="168" Y="112" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="168" Y="120" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="0" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="8" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="0" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="8" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>23</QP>
		</CU>
		<CU X="32" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="40" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="32" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="40" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="48" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="56" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="48" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="56" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>22</QP>
		</CU>
		<CU X="64" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="72" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="64" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="72" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="80" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="88" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="80" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="88" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="96" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="120" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="120" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="128" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="136" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="128" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="136" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="152" Y="128" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="152" Y="136" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>NxN_I</PredictionMode>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>23</QP>
		</CU>
	</Slice>
	<Slice poc="4" QP="29">
		<SliceType>SLICE_TYPE_P</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="24" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="24" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="0" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="8" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="0" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="8" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="0" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="8" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>1</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="16" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="24" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="16" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="24" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>17</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="32" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-6</X>
					<Y>21</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="32" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="40" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="32" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>17</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="40" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>23</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="48" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>22</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="56" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="48" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>22</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="56" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>2</X>
					<Y>23</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>25</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="96" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="120" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="120" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="112" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-8</X>
					<Y>24</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>1</X>
					<Y>23</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>1</X>
					<Y>23</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>1</X>
					<Y>23</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>25</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="128" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="128" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="128" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="168" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="168" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="8" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="0" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-8</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="0" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="16" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-8</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>1</X>
					<Y>23</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="0" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="0" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="32" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>25</QP>
		</CU>
		<CU X="48" Y="96" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>25</QP>
		</CU>
		<CU X="32" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="48" Y="112" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="48" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="56" Y="120" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>24</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>24</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-21</X>
					<Y>36</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-21</X>
					<Y>36</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-25</X>
					<Y>38</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-6</X>
					<Y>24</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-21</X>
					<Y>36</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-21</X>
					<Y>28</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-29</X>
					<Y>44</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-30</X>
					<Y>31</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-30</X>
					<Y>40</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>6</X>
					<Y>16</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="96" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="120" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="120" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="104" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="112" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="120" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="120" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="64" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-8</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="80" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="80" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="96" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="104" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="120" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="120" Y="120" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>22</QP>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>22</QP>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="120" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="112" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="120" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
	</Slice>
	<Slice poc="2" QP="31">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>8</X>
					<Y>1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="24" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>2</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="16" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>2</X>
				<Y>5</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>5</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>2</X>
				<Y>5</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>3</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>5</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>3</X>
				<Y>6</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>1</X>
					<Y>7</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="56" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="48" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>1</X>
				<Y>7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-16</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-18</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-18</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-18</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>5</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-19</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-18</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-5</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-18</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>15</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>-31</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-7</X>
					<Y>12</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-18</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-7</X>
					<Y>12</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-18</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-9</X>
					<Y>12</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-7</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-9</X>
					<Y>12</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>19</X>
					<Y>-30</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-7</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>8</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>8</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>6</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-9</X>
					<Y>12</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>19</X>
					<Y>-30</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="96" Size="8">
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
			<QP>28</QP>
		</CU>
		<CU X="80" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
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
		</CU>
		<CU X="64" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="96" Size="8">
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
			<QP>28</QP>
		</CU>
		<CU X="104" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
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
		</CU>
		<CU X="112" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="112" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="1" QP="32">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="32">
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
		</CU>
		<CU X="32" Y="0" Size="32">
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
		</CU>
		<CU X="0" Y="32" Size="16">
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
		</CU>
		<CU X="16" Y="32" Size="16">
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
		</CU>
		<CU X="0" Y="48" Size="16">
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
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>2</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="0" Size="32">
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
		</CU>
		<CU X="96" Y="0" Size="32">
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
		</CU>
		<CU X="64" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="32" Size="32">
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
		</CU>
		<CU X="128" Y="0" Size="32">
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
		</CU>
		<CU X="160" Y="0" Size="16">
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
		</CU>
		<CU X="160" Y="16" Size="16">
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
		</CU>
		<CU X="128" Y="32" Size="32">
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
		</CU>
		<CU X="160" Y="32" Size="16">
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
		</CU>
		<CU X="160" Y="48" Size="16">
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
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="32">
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
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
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
		</CU>
		<CU X="128" Y="96" Size="32">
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
		</CU>
		<CU X="160" Y="96" Size="16">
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
		</CU>
		<CU X="160" Y="112" Size="16">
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
		</CU>
		<CU X="0" Y="128" Size="16">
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
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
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
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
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
		</CU>
		<CU X="144" Y="128" Size="16">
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
		</CU>
		<CU X="160" Y="128" Size="16">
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
		</CU>
	</Slice>
	<Slice poc="3" QP="32">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="32">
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
		</CU>
		<CU X="32" Y="0" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="32" Size="16">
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
		</CU>
		<CU X="16" Y="32" Size="16">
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
		</CU>
		<CU X="0" Y="48" Size="16">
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
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-1</X>
					<Y>4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="32" Size="16">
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
		</CU>
		<CU X="48" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>0</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="0" Size="32">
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
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-2</X>
					<Y>6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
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
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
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
		</CU>
		<CU X="80" Y="40" Size="8">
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
		</CU>
		<CU X="88" Y="40" Size="8">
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
		</CU>
		<CU X="64" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-8</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>0</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-8</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>0</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="48" Size="16">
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
		</CU>
		<CU X="96" Y="32" Size="32">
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
		</CU>
		<CU X="128" Y="0" Size="32">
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
		</CU>
		<CU X="160" Y="0" Size="16">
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
		</CU>
		<CU X="160" Y="16" Size="16">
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
		</CU>
		<CU X="128" Y="32" Size="32">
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
		</CU>
		<CU X="160" Y="32" Size="16">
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
		</CU>
		<CU X="160" Y="48" Size="16">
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
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>2</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-8</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="96" Size="32">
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
		</CU>
		<CU X="32" Y="96" Size="32">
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
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-8</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-5</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>8</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-5</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>8</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-5</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>8</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-8</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-5</X>
				<Y>14</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>8</X>
				<Y>-11</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-5</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>8</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-10</X>
					<Y>13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-7</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>7</X>
				<Y>-11</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="32">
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
		</CU>
		<CU X="64" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>3</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="96" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>3</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>4</RefPOC>
					<X>3</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="104" Size="8">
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
		</CU>
		<CU X="80" Y="96" Size="16">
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
		</CU>
		<CU X="64" Y="112" Size="16">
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
		</CU>
		<CU X="80" Y="112" Size="16">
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
		</CU>
		<CU X="96" Y="96" Size="32">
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
		</CU>
		<CU X="128" Y="64" Size="32">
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
		</CU>
		<CU X="160" Y="64" Size="16">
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
		</CU>
		<CU X="160" Y="80" Size="16">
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
		</CU>
		<CU X="128" Y="96" Size="32">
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
		</CU>
		<CU X="160" Y="96" Size="16">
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
		</CU>
		<CU X="160" Y="112" Size="16">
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
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="8" QP="29">
		<SliceType>SLICE_TYPE_P</SliceType>
		<CU X="0" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="8" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="0" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="8" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="24" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="16" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="16" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="48" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="56" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="48" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="32" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>24</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="24" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-9</X>
					<Y>40</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>28</QP>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-7</X>
					<Y>28</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>11</X>
					<Y>50</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>38</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>6</X>
					<Y>47</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>38</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>53</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="88" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="80" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="88" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-3</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-3</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-3</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-3</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>11</X>
					<Y>50</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>12</X>
					<Y>53</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-3</X>
				<Y>-5</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>6</X>
					<Y>53</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>4</X>
					<Y>53</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>4</X>
					<Y>61</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-10</X>
					<Y>75</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="128" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="144" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="128" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-15</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="8" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="0" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="8" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-12</X>
					<Y>20</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="0" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="16" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-8</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>53</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-7</X>
					<Y>50</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-29</X>
					<Y>44</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-23</X>
					<Y>58</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>27</QP>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>27</QP>
		</CU>
		<CU X="96" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="104" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="104" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="128" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="144" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>23</QP>
		</CU>
		<CU X="0" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="8" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="0" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="8" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-3</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="72" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-3</X>
				<Y>-5</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="88" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="80" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="128" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="136" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="136" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="144" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="152" Y="128" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-4</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="152" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="6" QP="31">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="24" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>7</X>
					<Y>8</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="0" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="8" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="0" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="8" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>-18</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>5</X>
					<Y>25</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-5</X>
					<Y>-25</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-22</X>
					<Y>17</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>6</X>
					<Y>23</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-10</X>
					<Y>-23</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>19</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-18</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>6</X>
				<Y>23</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-10</X>
				<Y>-23</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>3</X>
					<Y>24</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>2</X>
				<Y>19</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-18</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>25</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="64" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-8</X>
					<Y>-25</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-12</X>
					<Y>-30</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-7</X>
					<Y>-24</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>5</X>
					<Y>24</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-11</X>
					<Y>-26</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>5</X>
					<Y>24</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-11</X>
					<Y>-26</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>10</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>0</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>5</X>
					<Y>25</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-8</X>
					<Y>-28</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>27</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="64" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>25</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-28</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>2</X>
				<Y>25</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-4</X>
				<Y>-28</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>35</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="0" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-6</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="0" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>20</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-25</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>25</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-26</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-6</X>
					<Y>35</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-39</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-18</X>
					<Y>35</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-20</X>
					<Y>2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>11</X>
					<Y>-44</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-11</X>
					<Y>24</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>9</X>
					<Y>-26</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-17</X>
					<Y>2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="96" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="104" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>0</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="104" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="96" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>4</X>
					<Y>13</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="96" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="104" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="104" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="120" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="120" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="112" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="112" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="104" Y="112" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="120" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="120" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="5" QP="32">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>2</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>-1</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>1</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-3</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>1</X>
					<Y>-9</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>11</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>-2</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>2</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>-3</X>
				<Y>-12</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>5</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>11</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>4</X>
					<Y>3</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>-10</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>2</X>
					<Y>11</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-2</X>
					<Y>16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>2</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>-3</X>
				<Y>-12</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>2</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>-3</X>
				<Y>-12</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-2</X>
				<Y>16</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-5</X>
					<Y>18</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>5</X>
					<Y>-19</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-5</X>
					<Y>18</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-5</X>
				<Y>12</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>5</X>
				<Y>-12</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-5</X>
				<Y>12</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>5</X>
				<Y>-12</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-5</X>
				<Y>12</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>5</X>
				<Y>-12</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-9</X>
					<Y>16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="96" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="7" QP="32">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-2</X>
				<Y>7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>2</X>
				<Y>-7</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-2</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>3</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>7</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="8" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>7</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="8" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-1</X>
					<Y>8</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-2</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-4</X>
				<Y>-8</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-2</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-4</X>
				<Y>-8</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>5</X>
					<Y>12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-2</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-4</X>
				<Y>-8</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>5</X>
				<Y>12</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>9</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-9</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>2</X>
					<Y>12</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>4</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>4</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-7</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>4</X>
					<Y>14</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>7</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-5</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-5</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>1</X>
					<Y>4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>2</X>
				<Y>12</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>2</X>
					<Y>12</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>1</X>
				<Y>13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>1</X>
				<Y>13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-15</X>
					<Y>12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>1</X>
					<Y>13</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-6</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="8" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>9</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-9</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>9</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-9</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>1</X>
					<Y>13</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>1</X>
				<Y>13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>20</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>4</X>
					<Y>-23</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>6</X>
					<Y>-25</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="64" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-6</X>
				<Y>14</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>6</X>
				<Y>-14</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>3</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="64" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-6</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>6</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-6</X>
				<Y>14</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>6</X>
				<Y>-14</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>2</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="120" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="120" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="12" QP="29">
		<SliceType>SLICE_TYPE_P</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="16" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="16" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="16" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="40" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="16" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="8" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>19</X>
					<Y>42</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="8" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>19</X>
					<Y>42</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="16" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>21</X>
					<Y>36</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="24" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>45</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="16" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>45</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="24" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>45</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="8" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="8" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>45</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>4</X>
					<Y>55</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>1</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-3</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>24</QP>
		</CU>
		<CU X="64" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>3</X>
					<Y>20</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="0" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-15</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="8" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="0" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="8" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="16" Y="64" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>26</QP>
		</CU>
		<CU X="0" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-3</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="16" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>26</QP>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>26</QP>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>26</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>26</QP>
		</CU>
		<CU X="80" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="88" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="80" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="88" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="104" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="104" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>26</QP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-7</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="8" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="0" Y="136" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="8" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-7</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-7</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="144" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="152" Y="128" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>4</RefPOC>
					<X>-4</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>25</QP>
		</CU>
		<CU X="144" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="152" Y="136" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>4</RefPOC>
				<X>-4</X>
				<Y>-7</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="10" QP="31">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="16" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="56" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-22</X>
					<Y>-21</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-22</X>
					<Y>-21</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-18</X>
					<Y>-23</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>13</X>
					<Y>-30</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="8" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>54</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="16" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-26</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="16" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-27</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="24" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>5</X>
					<Y>-26</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="0" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
		</CU>
		<CU X="8" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>13</X>
					<Y>-30</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="0" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="8" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>16</X>
					<Y>-30</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="16" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>6</X>
					<Y>-29</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="24" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>4</X>
					<Y>27</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="16" Y="56" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>31</QP>
		</CU>
		<CU X="24" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>17</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>27</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-27</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>2</X>
				<Y>27</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-27</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>27</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-27</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>9</X>
					<Y>34</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-12</X>
					<Y>-29</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>2</X>
				<Y>27</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-27</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>9</X>
					<Y>34</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-12</X>
					<Y>-29</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>27</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-27</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>2</X>
					<Y>27</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-27</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>6</X>
					<Y>35</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-4</X>
					<Y>-33</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>6</X>
					<Y>35</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-4</X>
					<Y>-33</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>6</X>
					<Y>35</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-4</X>
					<Y>-33</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="64" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>17</X>
					<Y>32</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>17</X>
					<Y>32</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-20</X>
					<Y>-28</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-16</X>
					<Y>-28</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-26</X>
					<Y>-28</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-26</X>
					<Y>-28</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>9</X>
					<Y>34</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-12</X>
					<Y>-29</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-26</X>
					<Y>-28</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>9</X>
					<Y>34</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-12</X>
					<Y>-29</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>9</X>
					<Y>34</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-12</X>
					<Y>-29</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>6</X>
					<Y>35</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-4</X>
					<Y>-33</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>9</X>
					<Y>34</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-12</X>
					<Y>-29</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="96" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="104" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-3</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="104" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="104" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>2</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>24</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-30</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-2</X>
				<Y>24</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-30</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>24</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-30</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>4</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>2</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="80" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="88" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-8</X>
					<Y>6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>6</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="9" QP="32">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>8</X>
					<Y>15</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-10</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="32" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>8</X>
				<Y>15</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>-10</X>
				<Y>-14</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>8</X>
				<Y>15</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>-10</X>
				<Y>-14</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="8" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-3</X>
				<Y>14</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>3</X>
				<Y>-14</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-1</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="16" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>10</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>6</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="24" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-1</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-5</X>
					<Y>10</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>15</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-3</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>3</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>28</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-1</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>28</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-1</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-3</X>
				<Y>14</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>3</X>
				<Y>-14</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>-1</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>28</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-1</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>5</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>-1</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>4</X>
					<Y>16</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-4</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>1</X>
				<Y>13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>-1</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>4</X>
				<Y>16</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>-4</X>
				<Y>-17</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>1</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>1</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>8</X>
					<Y>15</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-10</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-12</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>8</X>
					<Y>15</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-10</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-1</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>8</X>
					<Y>15</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-10</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>5</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-12</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>4</X>
				<Y>16</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>-4</X>
				<Y>-17</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>5</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>6</X>
					<Y>19</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-2</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>4</X>
					<Y>16</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-4</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>6</X>
					<Y>19</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-2</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>4</X>
					<Y>26</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-6</X>
					<Y>-23</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>4</X>
					<Y>16</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>-4</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>24</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="96" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>24</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>12</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>1</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-2</X>
					<Y>12</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>1</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="88" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>4</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="11" QP="32">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-10</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="32" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>1</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>10</X>
					<Y>12</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>8</X>
					<Y>10</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-5</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>9</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-9</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="0" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>-5</X>
				<Y>-9</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>4</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="8" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-6</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="16" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-6</X>
					<Y>15</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>2</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="24" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-3</X>
					<Y>12</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>2</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="16" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-3</X>
					<Y>15</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>4</X>
					<Y>-15</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="24" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>4</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>7</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="16" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-3</X>
				<Y>15</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>4</X>
				<Y>-15</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-3</X>
				<Y>15</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>4</X>
				<Y>-15</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="56" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>7</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>33</QP>
		</CU>
		<CU X="24" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-11</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-3</X>
					<Y>12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="40" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>8</X>
					<Y>10</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-5</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>8</X>
					<Y>10</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-5</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="40" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>8</X>
					<Y>10</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-5</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>5</X>
					<Y>16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>2</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>2</X>
				<Y>14</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>11</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>1</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>9</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>11</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-8</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>5</X>
					<Y>16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-12</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>2</X>
				<Y>14</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-6</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>-24</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>1</X>
					<Y>-24</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-1</X>
					<Y>25</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>1</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>1</X>
					<Y>14</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="48" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="48" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="56" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-11</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-11</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-11</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>12</RefPOC>
					<X>3</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="32">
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
			<QP>32</QP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="64" Size="32">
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
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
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
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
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
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="16" QP="29">
		<SliceType>SLICE_TYPE_P</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="16" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="0" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="8" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="8" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-5</X>
					<Y>54</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="16" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="24" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="40" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="40" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-10</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="40" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="40" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="16" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>30</QP>
		</CU>
		<CU X="0" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>66</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="16" Y="32" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>29</QP>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>17</X>
					<Y>22</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>9</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>10</X>
					<Y>43</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="64" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-2</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>27</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-3</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>INTRA</PredMode>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="64" Size="32">
			<PredMode>INTRA</PredMode>
			<QP>28</QP>
		</CU>
		<CU X="0" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-11</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-11</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="96" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-10</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="112" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-2</X>
				<Y>-3</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-2</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>8</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>8</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="14" QP="31">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="8" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="16" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-4</X>
					<Y>19</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="24" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>20</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="40" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-2</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>20</X>
					<Y>26</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="32" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="40" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>12</X>
					<Y>9</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-9</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>18</X>
					<Y>15</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>17</X>
					<Y>22</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>9</X>
					<Y>22</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-9</X>
					<Y>-14</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>8</X>
					<Y>25</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-10</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>30</QP>
		</CU>
		<CU X="0" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>22</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-6</X>
					<Y>-19</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="32" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>4</X>
					<Y>25</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-4</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>20</X>
					<Y>26</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-2</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-2</X>
				<Y>-4</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>0</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-14</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>8</X>
					<Y>25</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-10</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>29</QP>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>8</X>
					<Y>25</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-10</X>
					<Y>-17</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="64" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>4</X>
				<Y>25</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>-4</X>
				<Y>-17</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="64" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="72" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>4</X>
				<Y>25</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>-4</X>
				<Y>-17</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="72" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>6</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-6</X>
					<Y>6</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>6</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>2</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>29</QP>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>6</RefPOC>
				<X>-4</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>6</RefPOC>
					<X>-4</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>-1</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>1</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-1</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>1</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>28</QP>
		</CU>
	</Slice>
	<Slice poc="13" QP="32">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-11</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>8</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>10</X>
					<Y>13</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-10</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>12</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>12</X>
				<Y>3</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>-10</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>12</X>
					<Y>3</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-10</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="40" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-6</X>
					<Y>-3</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-9</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>9</X>
					<Y>10</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>4</X>
					<Y>11</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-5</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>4</X>
					<Y>11</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-5</X>
					<Y>-10</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>-3</X>
					<Y>12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>4</X>
				<Y>11</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>-5</X>
				<Y>-10</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>10</X>
				<Y>13</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>-10</X>
				<Y>-13</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>9</X>
					<Y>13</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-14</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>4</X>
					<Y>11</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>8</X>
					<Y>11</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-8</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>16</X>
					<Y>16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>15</X>
					<Y>22</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-10</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-10</X>
					<Y>-20</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>6</X>
					<Y>16</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-5</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-10</X>
					<Y>-20</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="88" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>8</X>
					<Y>26</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>2</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="88" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>2</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>13</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>-1</X>
					<Y>-12</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="80" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>2</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-1</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="104" Y="32" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>10</RefPOC>
				<X>-1</X>
				<Y>-2</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>2</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="104" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>2</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="80" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>3</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>12</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>12</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
	</Slice>
	<Slice poc="15" QP="32">
		<SliceType>SLICE_TYPE_B</SliceType>
		<CU X="0" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="8" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="8" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>13</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="16" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="24" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>13</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="24" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="40" Y="0" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="8" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
		</CU>
		<CU X="40" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>23</X>
					<Y>16</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>2</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="0" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>14</X>
					<Y>7</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="16" Size="8">
			<PredMode>INTRA</PredMode>
			<PredictionMode>2Nx2N_I</PredictionMode>
			<QP>32</QP>
		</CU>
		<CU X="40" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>10</X>
					<Y>-3</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-7</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="32" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="40" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>5</X>
					<Y>4</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-3</X>
					<Y>-2</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>8</X>
					<Y>7</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-6</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>6</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-6</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="48" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>5</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-3</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="56" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>5</X>
					<Y>10</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-5</X>
					<Y>-8</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-1</X>
					<Y>-11</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="8" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>-1</X>
					<Y>16</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>-1</X>
					<Y>16</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="8" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>-1</X>
					<Y>16</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="16" Y="32" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>13</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>-13</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="0" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>4</X>
				<Y>5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>-4</X>
				<Y>-5</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>4</X>
				<Y>5</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>-4</X>
				<Y>-5</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="32" Size="32">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>3</X>
					<Y>10</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-2</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>14</X>
				<Y>7</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>-1</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="0" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="8" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>-1</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="8" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="16" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>6</X>
				<Y>8</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>-6</X>
				<Y>-6</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>14</X>
					<Y>9</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-12</X>
					<Y>-7</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>8</X>
					<Y>6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>6</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-6</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-12</X>
					<Y>-16</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="88" Y="16" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>12</X>
					<Y>19</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="24" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>-12</X>
				<Y>-16</Y>
			</MotionVector>
		</CU>
		<CU X="88" Y="24" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>10</RefPOC>
					<X>-3</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="96" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-2</X>
					<Y>-5</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="72" Y="32" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>6</X>
					<Y>8</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-6</X>
					<Y>-6</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="40" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>3</X>
				<Y>10</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>-2</X>
				<Y>-7</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="40" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>-5</X>
					<Y>-4</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="0" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="0" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="16" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="32" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="32" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="48" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="64" Size="64">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>0</X>
					<Y>-1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>0</X>
					<Y>1</Y>
				</MotionVector>
			</PU>
			<QP>31</QP>
		</CU>
		<CU X="64" Y="64" Size="16">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_B</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>-2</X>
					<Y>1</Y>
				</MotionVector>
				<MotionVector list="1">
					<RefPOC>16</RefPOC>
					<X>3</X>
					<Y>2</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="80" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="80" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>-2</X>
				<Y>1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>3</X>
				<Y>2</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="80" Size="8">
			<PredMode>INTER</PredMode>
			<PredictionMode>2Nx2N_P</PredictionMode>
			<PU idx="0">
				<MotionVector list="0">
					<RefPOC>14</RefPOC>
					<X>-3</X>
					<Y>0</Y>
				</MotionVector>
			</PU>
			<QP>32</QP>
		</CU>
		<CU X="64" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="72" Y="88" Size="8">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>-3</X>
				<Y>0</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="64" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="64" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="80" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="96" Size="32">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="96" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="112" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="0" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="16" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="32" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="48" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="64" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="80" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="96" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="112" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="128" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="144" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
		<CU X="160" Y="128" Size="16">
			<PredMode>SKIP</PredMode>
			<MotionVector list="0">
				<RefPOC>14</RefPOC>
				<X>0</X>
				<Y>-1</Y>
			</MotionVector>
			<MotionVector list="1">
				<RefPOC>16</RefPOC>
				<X>0</X>
				<Y>1</Y>
			</MotionVector>
		</CU>
	</Slice>
</HEVCTrace>
