import './drafting';
import './orders';
import './papers';
import './service';
