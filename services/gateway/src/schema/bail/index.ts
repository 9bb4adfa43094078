import './bonds';
import './orders';
import './register';
import './warrant-work';
